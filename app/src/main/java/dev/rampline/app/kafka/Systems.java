package dev.rampline.app.kafka;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Definitions;
import dev.rampline.streams.Topic;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** The systems topic, seen as a table of definitions by id. */
public final class Systems {
  private static final String TOPIC = Topic.SYSTEMS.topicName();

  private final Connection connection;

  public Systems(Connection connection) {
    this.connection = connection;
  }

  /** The definitions in force. One that the dispatcher rejects leaves the one before it. */
  public SortedMap<String, SystemDefinition> current() {
    SortedMap<String, SystemDefinition> systems = new TreeMap<>();
    for (TopicReader.Entry<SystemDefinition> entry : history()) {
      SystemDefinition definition = entry.value();
      if (definition == null && entry.key() != null) {
        systems.remove(entry.key());
      } else if (definition != null && isAccepted(definition)) {
        systems.put(definition.getSystem(), definition);
      }
    }
    return systems;
  }

  /** Whether no system has yet been added or removed. */
  public boolean isUnused() {
    return history().isEmpty();
  }

  /** Adds or replaces systems, and returns once the broker has them all. */
  public void put(List<SystemDefinition> definitions) {
    send(definitions.stream().map(d -> new ProducerRecord<>(TOPIC, d.getSystem(), d)).toList());
  }

  public void remove(String id) {
    send(List.of(new ProducerRecord<String, SystemDefinition>(TOPIC, id, null)));
  }

  private void send(List<ProducerRecord<String, SystemDefinition>> records) {
    try (Producer<String, SystemDefinition> producer =
        connection.producer(SystemDefinition.class)) {
      List<Future<RecordMetadata>> receipts = records.stream().map(producer::send).toList();
      receipts.forEach(ClusterCheck::await);
    } catch (RecordTooLargeException error) {
      throw new BadInputException("the case is too large for " + TOPIC + ": " + error.getMessage());
    }
  }

  private List<TopicReader.Entry<SystemDefinition>> history() {
    try (TopicReader<SystemDefinition> reader =
        new TopicReader<>(connection, TOPIC, SystemDefinition.class)) {
      return reader.readToEnd();
    }
  }

  private static boolean isAccepted(SystemDefinition definition) {
    try {
      Definitions.check(definition);
      return true;
    } catch (BadInputException rejected) {
      return false;
    }
  }
}
