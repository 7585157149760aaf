package dev.rampline.app.kafka;

import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/** The topics a dispatcher needs, as they would be created. */
record TopicPlan(TopicNames names, String applicationId, short replicas, TopicSettings user) {
  /** Only closed segments are trimmed or compacted, so small ones save disk and restore time. */
  private static final String INTERNAL_SEGMENT_BYTES = Integer.toString(64 << 20);

  /** The dispatcher trims it, so no retention may delete what has yet to be read. */
  private static final Map<String, String> REPARTITION =
      Map.of(
          TopicConfig.CLEANUP_POLICY_CONFIG,
          TopicConfig.CLEANUP_POLICY_DELETE,
          TopicConfig.RETENTION_MS_CONFIG,
          "-1",
          TopicConfig.SEGMENT_BYTES_CONFIG,
          INTERNAL_SEGMENT_BYTES,
          TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG,
          "CreateTime");

  private static final Map<String, String> CHANGELOG =
      Map.of(
          TopicConfig.CLEANUP_POLICY_CONFIG,
          TopicConfig.CLEANUP_POLICY_COMPACT,
          TopicConfig.SEGMENT_BYTES_CONFIG,
          INTERNAL_SEGMENT_BYTES,
          TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG,
          "CreateTime");

  NewTopic publicTopic(Topic topic, int partitions) {
    // One partition keeps a system's definitions in order, whoever's partitioner sent them.
    return topic(names.of(topic), topic == Topic.SYSTEMS ? 1 : partitions, topic.settings());
  }

  /** Kafka Streams would create these too, but with settings that cannot be turned off. */
  List<NewTopic> internalTopics(int partitions) {
    return List.of(
        topic(TopicNames.repartition(applicationId), partitions, REPARTITION),
        topic(TopicNames.changelog(applicationId), partitions, CHANGELOG));
  }

  private NewTopic topic(String name, int partitions, Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(settings);
    if (replicas >= 3) {
      all.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, "2");
    }
    return new NewTopic(name, partitions, replicas).configs(user.over(all));
  }
}
