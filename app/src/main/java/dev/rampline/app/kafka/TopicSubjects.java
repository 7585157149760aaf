package dev.rampline.app.kafka;

import dev.rampline.schemas.RegistryUnavailableException;
import dev.rampline.schemas.Subjects;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    List<String> lacking = new ArrayList<>();
    for (Topic input : topics.stream().filter(Topic::isInput).toList()) {
      String subject = names.valueSubject(input);
      String file = input.schema().getName() + ".avsc";
      offer(subjects, subject, input.schema())
          .ifPresent(why -> lacking.add(subject + " (" + why + "), for " + file));
    }
    if (!lacking.isEmpty()) {
      LOG.warn(
          "going on without these input subjects, which can be registered with no restart: {}",
          String.join("; ", lacking));
    }
  }

  /**
   * An input is read with whatever schema its producer wrote, so ours need not be there. Returns
   * why producers may find none to write with, if so.
   */
  private static Optional<String> offer(Subjects subjects, String subject, Schema schema) {
    try {
      if (!subjects.registers()) {
        return subjects.exists(subject) ? Optional.empty() : Optional.of("not found");
      }
      subjects.require(subject, schema);
      return Optional.empty();
    } catch (SerializationException | RegistryUnavailableException refusal) {
      return Optional.of(Failures.describe(refusal));
    }
  }
}
