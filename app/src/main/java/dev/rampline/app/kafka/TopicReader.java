package dev.rampline.app.kafka;

import dev.rampline.schemas.RegistryUnavailableException;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.SystemRecords;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the committed records of every partition of one topic, from its start, in no consumer
 * group. A record that cannot be decoded is skipped with a warning. For one thread.
 */
public final class TopicReader<T extends SpecificRecord> implements AutoCloseable {
  /** A null value is a tombstone. Only the systems topic's keys are read: they are ids. */
  public record Entry<T>(
      @Nullable String key, @Nullable T value, Instant timestamp, int partition, long offset) {}

  private static final Logger LOG = LoggerFactory.getLogger(TopicReader.class);
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final String topic;
  private final boolean keysAreIds;
  private final Deserializer<T> deserializer;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Queue<ConsumerRecord<byte[], byte[]>> fetched = new ArrayDeque<>();

  public TopicReader(Connection connection, String topic, Class<T> type) {
    this.topic = topic;
    this.keysAreIds = topic.equals(connection.names().of(Topic.SYSTEMS));
    this.deserializer =
        TopicNames.prefixOfInput(topic).isPresent()
            ? JsonOrAvro.of(connection, type)
            : connection.serde(type).deserializer();
    this.consumer = connection.consumer();
    try {
      consumer.assign(partitions(connection));
    } catch (RuntimeException error) {
      close();
      throw error;
    }
  }

  /** Passes over everything committed so far. */
  public void skipToEnd() {
    consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
  }

  /** Passes over what was written before a time. */
  public void skipTo(Instant time) {
    skipToEnd();
    Map<TopicPartition, Long> times = new HashMap<>();
    consumer.assignment().forEach(partition -> times.put(partition, time.toEpochMilli()));
    consumer
        .offsetsForTimes(times)
        .forEach(
            (partition, found) -> {
              if (found != null) {
                consumer.seek(partition, found.offset());
              }
            });
  }

  /**
   * The values that arrive next, without tombstones; none if the time runs out first.
   *
   * @throws RegistryUnavailableException having lost no record, so the call can be repeated
   */
  public List<T> poll(Duration timeout) {
    List<T> values = new ArrayList<>();
    for (Entry<T> entry : pollEntries(timeout)) {
      if (entry.value() != null) {
        values.add(entry.value());
      }
    }
    return values;
  }

  /** As {@link #poll}, with keys, timestamps and tombstones. */
  public List<Entry<T>> pollEntries(Duration timeout) {
    if (fetched.isEmpty()) {
      consumer.poll(timeout).forEach(fetched::add);
    }
    List<Entry<T>> entries = new ArrayList<>();
    for (ConsumerRecord<byte[], byte[]> record : fetched) {
      if (keysAreIds && SystemRecords.isCopy(record.headers())) {
        continue;
      }
      try {
        T value = deserializer.deserialize(topic, record.headers(), record.value());
        String key = systemIn(record);
        if (!isUnderAnotherId(key, value)) {
          entries.add(
              new Entry<>(
                  key,
                  value,
                  Instant.ofEpochMilli(record.timestamp()),
                  record.partition(),
                  record.offset()));
        }
      } catch (SerializationException error) {
        LOG.warn(
            "skipped {} partition {} offset {}: unreadable",
            topic,
            record.partition(),
            record.offset());
      }
    }
    fetched.clear();
    return entries;
  }

  /** Everything from here to at least the last record committed so far. */
  public List<Entry<T>> readToEnd() {
    List<Entry<T>> entries = new ArrayList<>();
    readToEnd(entries::add);
    return entries;
  }

  /** The same, a record at a time, for a topic too large to hold. */
  public void readToEnd(Consumer<Entry<T>> action) {
    Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
    Instant giveUp = Instant.now().plus(PATIENCE);
    while (!fetched.isEmpty()
        || ends.entrySet().stream().anyMatch(e -> consumer.position(e.getKey()) < e.getValue())) {
      List<Entry<T>> batch = pollEntries(Duration.ofMillis(50));
      if (!batch.isEmpty()) {
        batch.forEach(action);
        giveUp = Instant.now().plus(PATIENCE);
      } else if (Instant.now().isAfter(giveUp)) {
        throw new IllegalStateException(
            "the broker stopped answering while " + topic + " was read");
      }
    }
  }

  @Override
  public void close() {
    // With no group there is nothing to commit, and waiting out a pending fetch takes 500 ms.
    consumer.close(CloseOptions.timeout(Duration.ZERO));
    deserializer.close();
  }

  private @Nullable String systemIn(ConsumerRecord<byte[], byte[]> record) {
    return record.key() != null && keysAreIds
        ? SystemRecords.idInKey(record.key(), record.headers())
        : null;
  }

  /** The dispatcher rejects such a definition, which no removal of its system would reach. */
  private static boolean isUnderAnotherId(@Nullable String key, @Nullable Object value) {
    return key != null && value instanceof SystemDefinition d && !d.getSystem().equals(key);
  }

  private List<TopicPartition> partitions(Connection connection) {
    List<TopicPartition> partitions =
        consumer.partitionsFor(topic).stream()
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    if (partitions.isEmpty()) {
      throw new IllegalStateException(
          "topic "
              + topic
              + " does not exist; `rampline serve"
              + connection.prefixFlag()
              + "` creates it");
    }
    return partitions;
  }
}
