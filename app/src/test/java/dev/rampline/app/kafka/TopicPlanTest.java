package dev.rampline.app.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;

class TopicPlanTest {
  @Test
  void internalTopicsAreAsDurableAsTheOutputs() {
    assertThat(topics(Map.of()))
        .allMatch(topic -> topic.replicationFactor() == 3)
        .allSatisfy(topic -> assertThat(topic.configs()).containsEntry("min.insync.replicas", "2"));
  }

  @Test
  void theUserSetsThatDurabilityOrLeavesItToTheCluster() {
    assertThat(topics(Map.of("min.insync.replicas", "3")))
        .allSatisfy(topic -> assertThat(topic.configs()).containsEntry("min.insync.replicas", "3"));
    assertThat(topics(Map.of("min.insync.replicas", "")))
        .noneMatch(topic -> topic.configs().containsKey("min.insync.replicas"));
  }

  private static List<NewTopic> topics(Map<String, String> user) {
    TopicPlan plan =
        new TopicPlan(TopicNames.USUAL, "rampline", (short) 3, new TopicSettings(user));
    return Stream.concat(
            Stream.of(plan.publicTopic(Topic.SCHEDULES, 4)), plan.internalTopics(4).stream())
        .toList();
  }
}
