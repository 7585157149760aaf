package dev.rampline.schemas;

import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.NullMarked;

/**
 * Generated Avro records in Confluent's wire format, under the subject {@code TOPIC-value} or
 * {@code TOPIC-key}. Once configured it is safe to share between threads and topics.
 *
 * <p>It takes the settings of Confluent's {@code SpecificAvroSerde}: those of {@link
 * RegistryClient}, {@code auto.register.schemas} (true) and {@code specific.avro.value.type}. A
 * record is decoded with the schema it was written with, into that type or else into the class its
 * schema names, with its timestamps in the units of that class. Null stays null.
 *
 * <p>{@link RegistryUnavailableException} means wait and try again; {@link SerializationException}
 * means the record is bad.
 */
@NullMarked
public final class RegistryAvroSerde<T extends SpecificRecord> extends Serdes.WrapperSerde<T> {
  public RegistryAvroSerde() {
    super(new RegistrySerializer<>(), new RegistryDeserializer<>());
  }
}
