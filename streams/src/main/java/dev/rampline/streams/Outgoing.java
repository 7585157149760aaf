package dev.rampline.streams;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.kstream.Produced;
import org.jspecify.annotations.Nullable;

/**
 * A value for one of the output topics, already serialised so that its size is known. Confluent's
 * Avro consumers decode every key that is not null, so the system's id cannot be the key; it picks
 * the partition all the same.
 */
final class Outgoing {
  private final Topic topic;
  private final String system;
  private final byte @Nullable [] value;

  /** A null value is a tombstone. */
  Outgoing(Topic topic, String system, byte @Nullable [] value) {
    this.topic = topic;
    this.system = system;
    this.value = value;
  }

  Topic topic() {
    return topic;
  }

  @SuppressWarnings("removal") // The deprecated method is still the one that must be implemented.
  static Produced<byte[], Outgoing> produced() {
    Serde<Outgoing> values =
        Serdes.serdeFrom(
            (topic, outgoing) -> outgoing.value,
            (topic, bytes) -> new Outgoing(Topic.named(topic), Intake.NO_SYSTEM, bytes));
    return Produced.with(
        Serdes.ByteArray(),
        values,
        (topic, key, outgoing, count) -> Optional.of(Set.of(outgoing.partition(count))));
  }

  private int partition(int count) {
    return Utils.toPositive(Utils.murmur2(system.getBytes(StandardCharsets.UTF_8))) % count;
  }
}
