package dev.rampline.streams;

import dev.rampline.schemas.RegistryUnavailableException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;

/** Bare Avro with each topic's own schema, and a make-believe registry that can be down. */
public final class OfflineSerde implements Serde<SpecificRecord> {
  /** How many of the next reads find the registry down. */
  static final AtomicInteger OUTAGES = new AtomicInteger();

  @Override
  public Serializer<SpecificRecord> serializer() {
    return (topic, record) -> record == null ? null : encode(record);
  }

  @Override
  public Deserializer<SpecificRecord> deserializer() {
    return (topic, bytes) -> {
      if (OUTAGES.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
        throw new RegistryUnavailableException("the registry is down", null);
      }
      return bytes == null ? null : decode(Topic.named(topic).schema(), bytes);
    };
  }

  static byte[] encode(SpecificRecord record) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryEncoder out = EncoderFactory.get().directBinaryEncoder(bytes, null);
    try {
      new SpecificDatumWriter<SpecificRecord>(record.getSchema()).write(record, out);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
    return bytes.toByteArray();
  }

  static SpecificRecord decode(Schema schema, byte[] bytes) {
    try {
      return new SpecificDatumReader<SpecificRecord>(
              schema, schema, SpecificData.getForSchema(schema))
          .read(null, DecoderFactory.get().binaryDecoder(bytes, null));
    } catch (IOException | RuntimeException error) {
      throw new SerializationException("not Avro: " + error);
    }
  }
}
