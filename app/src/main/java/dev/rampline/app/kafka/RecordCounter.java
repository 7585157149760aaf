package dev.rampline.app.kafka;

import dev.rampline.app.kafka.GroupOffsets.Range;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Counts the committed records between offsets by reading them, each once. Offsets alone cannot
 * tell: transaction markers and aborted records have them too, and a group may never commit past
 * those. For one thread.
 */
final class RecordCounter implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(20);
  private static final Duration SEARCH_TIME = Duration.ofMillis(100);
  private static final Duration COUNT_TIME = Duration.ofMillis(500);
  private static final Duration POSITION_TIMEOUT = Duration.ofSeconds(2);

  /** Small fetches that never wait, since it reads only what is known to be there. */
  private static final Map<String, Object> FETCHES =
      Map.of(
          ConsumerConfig.FETCH_MIN_BYTES_CONFIG,
          1,
          ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
          10,
          ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
          128 << 10,
          ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG,
          "");

  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Map<TopicPartition, RecordOffsets> known = new HashMap<>();

  RecordCounter(Connection connection) {
    consumer = connection.consumer(FETCHES);
  }

  /** False also if it could not find out in a short time. */
  boolean holdNoRecord(Map<TopicPartition, Range> ranges) {
    return read(ranges, RecordOffsets::hasRecords, SEARCH_TIME) == 0;
  }

  /** Offsets that it has no time to read count as records, until a later call gets to them. */
  long count(Map<TopicPartition, Range> ranges) {
    return read(ranges, RecordOffsets::isFull, COUNT_TIME);
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }

  private long read(
      Map<TopicPartition, Range> ranges, Predicate<RecordOffsets> enough, Duration time) {
    ranges.forEach((partition, range) -> offsetsOf(partition).startAt(range.from()));
    long deadline = System.nanoTime() + time.toNanos();
    Set<TopicPartition> open = unfinished(ranges, enough);
    if (!open.isEmpty()) {
      // A partition stays assigned, so that the consumer keeps its metadata.
      consumer.assign(known.keySet());
      known.forEach((partition, offsets) -> consumer.seek(partition, offsets.knownTo()));
    }
    while (!open.isEmpty() && System.nanoTime() - deadline < 0) {
      fetch(open);
      open = unfinished(ranges, enough);
    }
    return ranges.entrySet().stream()
        .mapToLong(each -> offsetsOf(each.getKey()).countBefore(each.getValue().to()))
        .sum();
  }

  private Set<TopicPartition> unfinished(
      Map<TopicPartition, Range> ranges, Predicate<RecordOffsets> enough) {
    Set<TopicPartition> open = new HashSet<>();
    ranges.forEach(
        (partition, range) -> {
          RecordOffsets offsets = offsetsOf(partition);
          if (offsets.knownTo() < range.to() && !enough.test(offsets)) {
            open.add(partition);
          }
        });
    return open;
  }

  private void fetch(Set<TopicPartition> partitions) {
    consumer.pause(consumer.assignment());
    consumer.resume(partitions);
    for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
      offsetsOf(new TopicPartition(record.topic(), record.partition())).add(record.offset());
    }
    partitions.forEach(each -> offsetsOf(each).skipTo(consumer.position(each, POSITION_TIMEOUT)));
  }

  private RecordOffsets offsetsOf(TopicPartition partition) {
    return known.computeIfAbsent(partition, unseen -> new RecordOffsets());
  }
}
