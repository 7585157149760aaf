package dev.rampline.schemas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Writes a generated Avro record in Confluent's wire format. See {@link RegistryAvroSerde}. */
@NullMarked
public final class RegistrySerializer<T extends SpecificRecord> implements Serializer<T> {
  private record Target(String topic, Schema schema) {}

  private record Writer<T>(int schemaId, DatumWriter<T> body) {}

  private final Map<Target, Writer<T>> writers = new ConcurrentHashMap<>();
  private @Nullable RegistryClient registry;
  private String subjectSuffix = "-value";
  private boolean registers = true;

  @Override
  public void configure(Map<String, ?> settings, boolean isKey) {
    RecordClasses.trust();
    registry = new RegistryClient(settings);
    subjectSuffix = isKey ? "-key" : "-value";
    registers =
        new RegistrySettings(settings)
            .text("auto.register.schemas")
            .map(Boolean::parseBoolean)
            .orElse(true);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T record) {
    if (record == null) {
      return null;
    }
    Writer<T> writer =
        writers.computeIfAbsent(
            new Target(topic, record.getSchema()), target -> writer(target, record.getClass()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(WireFormat.header(writer.schemaId()));
    try {
      BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
      writer.body().write(record, encoder);
      encoder.flush();
    } catch (IOException | RuntimeException error) {
      throw new SerializationException(
          "cannot write a " + record.getSchema().getName() + ": " + error.getMessage(), error);
    }
    return bytes.toByteArray();
  }

  private Writer<T> writer(Target target, Class<?> type) {
    if (registry == null) {
      throw new IllegalStateException("the serializer is not configured");
    }
    String subject = target.topic() + subjectSuffix;
    int id =
        registers
            ? registry.register(subject, target.schema())
            : registry.idOf(subject, target.schema());
    return new Writer<>(
        id, new SpecificDatumWriter<>(target.schema(), SpecificData.getForClass(type)));
  }
}
