package dev.rampline.app.kafka;

import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.TopologyDescription;

/** The topics a dispatcher needs, as they would be created. */
record TopicPlan(
    TopicNames names, String applicationId, TopologyDescription topology, short replicas) {
  List<NewTopic> publicTopics(int partitions) {
    // One partition keeps a system's definitions in order, whoever's partitioner sent them.
    return Arrays.stream(Topic.values())
        .map(t -> topic(names.of(t), t == Topic.SYSTEMS ? 1 : partitions, t.settings()))
        .toList();
  }

  /** Kafka Streams' own topics. */
  List<NewTopic> internalTopics(int partitions) {
    List<NewTopic> topics = new ArrayList<>();
    Set<String> repartitioned = sources();
    repartitioned.removeAll(publicNames());
    for (String name : repartitioned) {
      topics.add(
          topic(
              applicationId + "-" + name,
              partitions,
              Map.of(TopicConfig.RETENTION_MS_CONFIG, "-1")));
    }
    Map<String, String> compacted =
        Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
    nodes(TopologyDescription.Processor.class)
        .flatMap(processor -> processor.stores().stream())
        .distinct()
        .map(store -> topic(applicationId + "-" + store + "-changelog", partitions, compacted))
        .forEach(topics::add);
    return topics;
  }

  private NewTopic topic(String name, int partitions, Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(settings);
    if (replicas >= 3) {
      all.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, "2");
    }
    return new NewTopic(name, partitions, replicas).configs(all);
  }

  private Set<String> sources() {
    Set<String> names = new TreeSet<>();
    nodes(TopologyDescription.Source.class).forEach(source -> names.addAll(source.topicSet()));
    return names;
  }

  private <T> Stream<T> nodes(Class<T> kind) {
    return topology.subtopologies().stream()
        .flatMap(part -> part.nodes().stream())
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  private List<String> publicNames() {
    return Arrays.stream(Topic.values()).map(names::of).toList();
  }
}
