package dev.rampline.streams;

import dev.rampline.schemas.RegistryUnavailableException;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.Serde;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads and writes the public topics' records, waiting out any outage of the schema registry. */
final class AvroCodec<T extends SpecificRecord> {
  private static final Logger LOG = LoggerFactory.getLogger(AvroCodec.class);
  private static final long FIRST_PAUSE_MILLIS = 50;
  private static final long LONGEST_PAUSE_MILLIS = 1000;

  private final Serde<T> serde;
  private final TopicNames names;
  private final DispatchListener listener;

  AvroCodec(Serde<T> serde, TopicNames names, DispatchListener listener) {
    this.serde = serde;
    this.names = names;
    this.listener = listener;
  }

  T read(Topic topic, byte[] value) {
    return patiently(() -> serde.deserializer().deserialize(names.of(topic), value));
  }

  byte[] write(Topic topic, T value) {
    return patiently(() -> serde.serializer().serialize(names.of(topic), value));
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
