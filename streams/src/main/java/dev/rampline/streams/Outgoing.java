package dev.rampline.streams;

import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.Nullable;

/** A value for one of the output topics, already serialised so that its size is known. */
final class Outgoing {
  private final Topic topic;
  private final byte @Nullable [] value;

  /** A null value is a tombstone. */
  Outgoing(Topic topic, byte @Nullable [] value) {
    this.topic = topic;
    this.value = value;
  }

  String topicName() {
    return topic.topicName();
  }

  static Serde<Outgoing> serde() {
    return Serdes.serdeFrom(
        (topic, outgoing) -> outgoing.value,
        (topic, bytes) -> new Outgoing(Topic.named(topic), bytes));
  }
}
