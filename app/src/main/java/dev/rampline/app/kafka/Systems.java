package dev.rampline.app.kafka;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Definitions;
import dev.rampline.streams.Topic;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** The systems topic, seen as a table of definitions by id. */
public final class Systems {
  private final Connection connection;
  private final String topic;

  public Systems(Connection connection) {
    this.connection = connection;
    this.topic = connection.names().of(Topic.SYSTEMS);
  }

  /** The definitions in force. One that the dispatcher rejects leaves the one before it. */
  public NavigableMap<String, SystemDefinition> current() {
    NavigableMap<String, SystemDefinition> systems = new TreeMap<>();
    replay(
        definition -> {
          if (isAccepted(definition)) {
            systems.put(definition.getSystem(), definition);
          }
        },
        systems::remove);
    return systems;
  }

  /**
   * The ids defined and not removed since. It neither checks nor keeps the cases, so it is quick.
   */
  public Set<String> ids() {
    Set<String> ids = new TreeSet<>();
    replay(definition -> ids.add(definition.getSystem()), ids::remove);
    return ids;
  }

  /** Whether no system has yet been added or removed. */
  public boolean isUnused() {
    Set<String> mentioned = new TreeSet<>();
    replay(definition -> mentioned.add(definition.getSystem()), mentioned::add);
    return mentioned.isEmpty();
  }

  /** Adds or replaces systems, and returns once the broker has them all. */
  public void put(List<SystemDefinition> definitions) {
    send(definitions.stream().map(d -> new ProducerRecord<>(topic, d.getSystem(), d)).toList());
  }

  /** Removes a system, however its producers wrote its key. */
  public void remove(String id) {
    try (SystemKeys keys = new SystemKeys(connection)) {
      keys.remove(id);
    }
  }

  private void send(List<ProducerRecord<String, SystemDefinition>> records) {
    try (Producer<String, SystemDefinition> producer =
        connection.producer(SystemDefinition.class)) {
      List<Future<RecordMetadata>> receipts = records.stream().map(producer::send).toList();
      receipts.forEach(ClusterCheck::await);
    } catch (RecordTooLargeException error) {
      throw new BadInputException("the case is too large for " + topic + ": " + error.getMessage());
    }
  }

  private void replay(Consumer<SystemDefinition> defined, Consumer<String> removed) {
    try (TopicReader<SystemDefinition> reader =
        new TopicReader<>(connection, topic, SystemDefinition.class)) {
      reader.readToEnd(
          entry -> {
            if (entry.value() != null) {
              defined.accept(entry.value());
            } else if (entry.key() != null) {
              removed.accept(entry.key());
            }
          });
    }
  }

  public static boolean isAccepted(SystemDefinition definition) {
    try {
      Definitions.check(definition);
      return true;
    } catch (BadInputException rejected) {
      return false;
    }
  }
}
