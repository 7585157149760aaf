package dev.rampline.app.kafka;

import dev.rampline.schemas.RegistryUnavailableException;
import dev.rampline.schemas.Subjects;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.kafka.common.errors.SerializationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The schemas that a dispatcher needs in the registry, and those it offers to producers. */
final class TopicSubjects {
  private static final Logger LOG = LoggerFactory.getLogger(TopicSubjects.class);

  private TopicSubjects() {}

  static void provide(Connection connection, List<Topic> topics) {
    Subjects subjects = Connection.configured(() -> new Subjects(connection.settings()));
    TopicNames names = connection.names();
    // Outputs go first, so that a registry that is down is one error and no warnings.
    for (Topic output : topics.stream().filter(topic -> !topic.isInput()).toList()) {
      subjects.require(names.valueSubject(output), output.schema());
      Schema key = output.keySchema();
      if (key != null) {
        subjects.require(names.keySubject(output), key);
      }
    }
    if (subjects.registers()) {
      topics.stream()
          .filter(Topic::isInput)
          .forEach(input -> offer(subjects, names.valueSubject(input), input.schema()));
    }
  }

  /** An input is read with whatever schema its producer wrote, so ours need not be there. */
  private static void offer(Subjects subjects, String subject, Schema schema) {
    try {
      subjects.require(subject, schema);
    } catch (SerializationException | RegistryUnavailableException refusal) {
      LOG.warn(
          "going on without the subject {} ({}); have {}.avsc registered under it, which needs no restart",
          subject,
          Failures.describe(refusal),
          schema.getName());
    }
  }
}
