package dev.rampline.app.kafka;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;

/** The cluster would not create topics. The message has a line for each, to create it by hand. */
public final class MissingTopicsException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  MissingTopicsException(Map<NewTopic, ApiException> refused) {
    super(
        "the cluster does not let Rampline create its topics ("
            + explain(refused.values().iterator().next())
            + "); have these created with kafka-topics.sh --create:"
            + refused.keySet().stream()
                .map(topic -> "\n  " + arguments(topic))
                .collect(Collectors.joining()));
  }

  static String explain(ApiException refusal) {
    boolean ofSettings =
        refusal instanceof PolicyViolationException
            || refusal.getClass() == InvalidConfigurationException.class;
    return Failures.describe(refusal)
        + (ofSettings ? "; topic.NAME= in --kafka-config, with no value, turns a setting off" : "");
  }

  static String arguments(NewTopic topic) {
    StringBuilder line =
        new StringBuilder("--topic " + topic.name() + " --partitions " + topic.numPartitions());
    if (topic.replicationFactor() > 0) {
      line.append(" --replication-factor ").append(topic.replicationFactor());
    }
    new TreeMap<>(topic.configs())
        .forEach((name, value) -> line.append(" --config ").append(name).append('=').append(value));
    return line.toString();
  }
}
