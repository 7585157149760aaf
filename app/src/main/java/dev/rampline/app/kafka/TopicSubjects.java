package dev.rampline.app.kafka;

import dev.rampline.schemas.Subjects;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import org.apache.avro.Schema;
import org.apache.kafka.common.errors.SerializationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The schemas that a dispatcher needs in the registry, and those it offers to producers. */
final class TopicSubjects {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSubjects.class);

  private TopicSubjects() {}

  static void provide(Connection connection) {
    Subjects subjects = Connection.configured(() -> new Subjects(connection.settings()));
    TopicNames names = connection.names();
    for (Topic topic : Topic.values()) {
      if (!topic.isInput()) {
        subjects.require(names.valueSubject(topic), topic.schema());
      } else if (subjects.registers()) {
        offer(subjects, names.valueSubject(topic), topic.schema());
      }
      Schema key = topic.keySchema();
      if (key != null) {
        subjects.require(names.keySubject(topic), key);
      }
    }
  }

  /** An input is read with whatever schema its producer wrote, so ours need not be there. */
  private static void offer(Subjects subjects, String subject, Schema schema) {
    try {
      subjects.require(subject, schema);
    } catch (SerializationException refused) {
      LOG.warn("{}.avsc is not registered: {}", schema.getName(), refused.getMessage());
    }
  }
}
