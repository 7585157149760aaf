package dev.rampline.streams;

import dev.rampline.schemas.RegistryDeserializer;
import dev.rampline.schemas.RegistrySerializer;
import dev.rampline.schemas.RegistryUnavailableException;
import dev.rampline.schemas.SchemaId;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Serde;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads and writes the public topics' records, waiting out any outage of the schema registry. A
 * serde asks it only once for each schema, so with a schema that is known nothing waits.
 */
final class AvroCodec<T extends SpecificRecord> {
  private static final Logger LOG = LoggerFactory.getLogger(AvroCodec.class);
  private static final long FIRST_PAUSE_MILLIS = 50;
  private static final long LONGEST_PAUSE_MILLIS = 1000;

  /** More than the shortest record of any of our schemas. */
  private static final int BLANK_BYTES = 1024;

  private final Serde<T> serde;
  private final TopicNames names;
  private final DispatchListener listener;
  private final Set<SchemaId> known = ConcurrentHashMap.newKeySet();

  AvroCodec(Serde<T> serde, TopicNames names, DispatchListener listener) {
    this.serde = serde;
    this.names = names;
    this.listener = listener;
  }

  T read(Topic topic, Headers headers, byte[] value) {
    T record = patiently(() -> serde.deserializer().deserialize(names.of(topic), headers, value));
    SchemaId.ofValue(headers, value).ifPresent(known::add);
    return record;
  }

  boolean knows(SchemaId id) {
    return known.contains(id);
  }

  /** Fetches the schemas that the topic's subject holds. Another library's serde cannot. */
  void prepareToRead(Topic topic) {
    if (serde.deserializer() instanceof RegistryDeserializer<T> ours) {
      known.addAll(ours.preload(names.of(topic)));
    }
  }

  /** Finds the id to write with, or throws. Returns what to register if fields will be left out. */
  Optional<String> prepareToWrite(Topic topic, Schema schema) {
    if (serde.serializer() instanceof RegistrySerializer<T> ours) {
      return ours.prepare(names.of(topic), blank(schema));
    }
    serde.serializer().serialize(names.of(topic), blank(schema));
    return Optional.empty();
  }

  byte[] write(Topic topic, T value) {
    return patiently(() -> serde.serializer().serialize(names.of(topic), value));
  }

  /** In Avro, zeros are a value of any type. */
  private T blank(Schema schema) {
    try {
      return new SpecificDatumReader<T>(schema)
          .read(null, DecoderFactory.get().binaryDecoder(new byte[BLANK_BYTES], null));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private <R> R patiently(Supplier<R> call) {
    boolean waiting = false;
    try {
      for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
        try {
          return call.get();
        } catch (RegistryUnavailableException outage) {
          if (!waiting) {
            waiting = true;
            LOG.warn("records are waiting: {}", outage.getMessage());
            listener.waitingForRegistry(true);
          }
          Thread.sleep(pause);
        }
      }
    } catch (InterruptedException stopped) {
      throw new InterruptException(stopped);
    } finally {
      if (waiting) {
        listener.waitingForRegistry(false);
      }
    }
  }
}
