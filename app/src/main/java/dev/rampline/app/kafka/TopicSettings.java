package dev.rampline.app.kafka;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.slf4j.LoggerFactory;

/**
 * The user's {@code topic.NAME} settings, for every topic that is created. An empty value leaves
 * that setting to the cluster.
 */
record TopicSettings(Map<String, String> overrides) {
  static TopicSettings of(Connection connection) {
    Map<String, String> overrides = connection.under(StreamsConfig.TOPIC_PREFIX);
    if (overrides.remove(TopicConfig.CLEANUP_POLICY_CONFIG) != null) {
      LoggerFactory.getLogger(TopicSettings.class)
          .warn("topic.cleanup.policy is not used: one policy for all topics would lose records");
    }
    return new TopicSettings(overrides);
  }

  Map<String, String> over(Map<String, String> own) {
    Map<String, String> all = new HashMap<>(own);
    all.putAll(overrides);
    all.values().removeIf(String::isEmpty);
    return all;
  }
}
