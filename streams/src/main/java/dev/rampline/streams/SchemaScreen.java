package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Keeps from a stream thread every record that would make it call the registry. At such a record
 * the partition is rewound and held until a {@link SchemaLookup} is done, while the thread goes on
 * with its gates and its other partitions. For that one thread.
 */
final class SchemaScreen {
  private final Consumer<byte[], byte[]> consumer;
  private final Codecs codecs;

  /** Each partition's latest, which covers at most one poll's records. */
  private final Map<TopicPartition, SchemaLookup> lookups = new HashMap<>();

  private final Set<TopicPartition> held = new HashSet<>();

  /** Kafka Streams pauses partitions too, and neither may lift the other's pause. */
  private final Set<TopicPartition> pausedByStreams = new HashSet<>();

  SchemaScreen(Consumer<byte[], byte[]> consumer, Codecs codecs) {
    this.consumer = consumer;
    this.codecs = codecs;
  }

  ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
    release();
    ConsumerRecords<byte[], byte[]> fetched = consumer.poll(timeout);
    Map<TopicPartition, List<ConsumerRecord<byte[], byte[]>>> shown = new HashMap<>();
    Map<TopicPartition, OffsetAndMetadata> next = new HashMap<>(fetched.nextOffsets());
    for (TopicPartition partition : fetched.partitions()) {
      List<ConsumerRecord<byte[], byte[]>> records = fetched.records(partition);
      AvroCodec<?> codec = codecs.ofInput(partition.topic());
      int ready = codec == null ? records.size() : ready(partition, records, codec);
      if (codec != null && ready < records.size()) {
        // Kafka Streams commits the next offset once it has processed what it was shown.
        next.put(partition, hold(partition, records.subList(ready, records.size()), codec));
      }
      if (ready > 0) {
        shown.put(partition, records.subList(0, ready));
      }
    }
    return new ConsumerRecords<>(shown, next);
  }

  void pause(Collection<TopicPartition> partitions) {
    consumer.pause(partitions);
    pausedByStreams.addAll(partitions);
  }

  void resume(Collection<TopicPartition> partitions) {
    consumer.resume(partitions.stream().filter(partition -> !held.contains(partition)).toList());
    partitions.forEach(pausedByStreams::remove);
  }

  void close() {
    lookups.values().forEach(SchemaLookup::cancel);
  }

  /** How many of the records, from the first, need no registry. */
  private int ready(
      TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> records, AvroCodec<?> codec) {
    SchemaLookup last = lookups.get(partition);
    int count = 0;
    for (ConsumerRecord<byte[], byte[]> record : records) {
      if (SchemaLookup.unknownIn(record, codec).isPresent()
          && (last == null || !last.mark(record))) {
        break;
      }
      count++;
    }
    return count;
  }

  private OffsetAndMetadata hold(
      TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> hidden, AvroCodec<?> codec) {
    OffsetAndMetadata first =
        new OffsetAndMetadata(hidden.get(0).offset(), hidden.get(0).leaderEpoch(), "");
    consumer.seek(partition, first);
    consumer.pause(List.of(partition));
    held.add(partition);
    // It has just given records, so any such pause is from before a rebalance.
    pausedByStreams.remove(partition);
    SchemaLookup lookup = new SchemaLookup(codec, List.copyOf(hidden));
    SchemaLookup earlier = lookups.put(partition, lookup);
    if (earlier != null) {
      earlier.cancel();
    }
    lookup.start();
    return first;
  }

  private void release() {
    for (TopicPartition partition : List.copyOf(held)) {
      SchemaLookup lookup = requireNonNull(lookups.get(partition));
      if (!consumer.assignment().contains(partition)) {
        lookup.cancel();
        lookups.remove(partition);
        held.remove(partition);
      } else if (lookup.isDone()) {
        held.remove(partition);
        if (!pausedByStreams.contains(partition)) {
          consumer.resume(List.of(partition));
        }
      }
    }
  }
}
