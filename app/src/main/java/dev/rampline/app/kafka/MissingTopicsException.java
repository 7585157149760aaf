package dev.rampline.app.kafka;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.NewTopic;

/** The cluster would not create topics. The message has a line for each, to create it by hand. */
public final class MissingTopicsException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  MissingTopicsException(String refusal, List<NewTopic> topics) {
    super(
        "the cluster does not let Rampline create its topics ("
            + refusal
            + "); have these created with kafka-topics.sh --create:"
            + topics.stream()
                .map(topic -> "\n  " + arguments(topic))
                .collect(Collectors.joining()));
  }

  private static String arguments(NewTopic topic) {
    StringBuilder line =
        new StringBuilder(
            "--topic %s --partitions %d --replication-factor %d"
                .formatted(topic.name(), topic.numPartitions(), topic.replicationFactor()));
    new TreeMap<>(topic.configs())
        .forEach((name, value) -> line.append(" --config ").append(name).append('=').append(value));
    return line.toString();
  }
}
