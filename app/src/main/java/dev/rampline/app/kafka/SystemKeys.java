package dev.rampline.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.SystemRecords;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Deserializer;

/** The systems topic as compaction sees it: by the bytes of its keys. For one thread. */
final class SystemKeys implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Duration POLL = Duration.ofMillis(50);

  private final Connection connection;
  private final String topic;
  private final Deserializer<SystemDefinition> definitions;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Map<String, KeysOfSystem> systems = new HashMap<>();
  private final Set<KeysOfSystem> changed = new HashSet<>();

  SystemKeys(Connection connection) {
    this.connection = connection;
    topic = connection.names().of(Topic.SYSTEMS);
    definitions = JsonOrAvro.of(connection, SystemDefinition.class);
    consumer = connection.consumer();
    try {
      consumer.assign(
          consumer.partitionsFor(topic).stream()
              .map(info -> new TopicPartition(topic, info.partition()))
              .toList());
    } catch (RuntimeException error) {
      close();
      throw error;
    }
  }

  /** Removes a system under every key that it is defined under. */
  void remove(String id) {
    readToEnd();
    List<ProducerRecord<byte[], byte[]>> tombstones = keysOf(id).tombstones(topic);
    send(
        tombstones.isEmpty()
            ? List.of(new ProducerRecord<>(topic, id.getBytes(UTF_8), null))
            : tombstones);
  }

  /** Waits a while for news, and overwrites whatever it leaves out of date under another key. */
  void sweep(Duration wait) {
    read(wait);
    if (!corrections().isEmpty()) {
      readToEnd();
      send(corrections());
    }
    changed.clear();
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
    definitions.close();
  }

  private List<ProducerRecord<byte[], byte[]>> corrections() {
    return changed.stream().flatMap(keys -> keys.corrections(topic).stream()).toList();
  }

  private void readToEnd() {
    Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
    Instant giveUp = Instant.now().plus(PATIENCE);
    while (ends.entrySet().stream().anyMatch(e -> consumer.position(e.getKey()) < e.getValue())) {
      if (read(POLL)) {
        giveUp = Instant.now().plus(PATIENCE);
      } else if (Instant.now().isAfter(giveUp)) {
        throw new IllegalStateException(
            "the broker stopped answering while " + topic + " was read");
      }
    }
  }

  /** Returns whether anything came. */
  private boolean read(Duration wait) {
    ConsumerRecords<byte[], byte[]> records = consumer.poll(wait);
    for (ConsumerRecord<byte[], byte[]> record : records) {
      // A broker takes a record with no key only if it does not compact the topic.
      if (record.key() != null) {
        String id = SystemRecords.idInKey(record.key(), record.headers());
        KeysOfSystem keys = keysOf(id);
        keys.add(record, definition -> isAccepted(id, definition));
        changed.add(keys);
      }
    }
    return !records.isEmpty();
  }

  private KeysOfSystem keysOf(String id) {
    return systems.computeIfAbsent(
        id, unseen -> new KeysOfSystem(consumer.assignment().size() == 1));
  }

  private boolean isAccepted(String id, ConsumerRecord<byte[], byte[]> record) {
    try {
      SystemDefinition definition =
          definitions.deserialize(topic, record.headers(), record.value());
      return definition.getSystem().equals(id) && Systems.isAccepted(definition);
    } catch (SerializationException unreadable) {
      return false;
    }
  }

  private void send(List<ProducerRecord<byte[], byte[]>> records) {
    if (records.isEmpty()) {
      return;
    }
    try (Producer<byte[], byte[]> producer =
        new KafkaProducer<>(
            connection.settings(), new ByteArraySerializer(), new ByteArraySerializer())) {
      records.stream().map(producer::send).toList().forEach(ClusterCheck::await);
    }
  }
}
