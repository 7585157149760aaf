package dev.rampline.app.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;

/** Makes sure of the topics and schemas that a dispatcher needs. What exists is left as it is. */
public final class Provisioning {
  private final Admin admin;
  private final Set<String> existing;
  private final List<NewTopic> refused = new ArrayList<>();
  private String firstRefusal = "";

  private Provisioning(Admin admin) {
    this.admin = admin;
    this.existing = ClusterCheck.await(admin.listTopics().names());
  }

  /** Makes sure that the outputs can be written and, if it may, registers the inputs' schemas. */
  public static void registerSchemas(Connection connection) {
    TopicSubjects.provide(connection);
  }

  /**
   * Creates the missing topics, or throws {@link MissingTopicsException}. Returns the number of
   * partitions that the systems are spread over.
   */
  public static int createTopics(
      Connection connection, Topology topology, StreamsConfig streams, int partitions) {
    TopicPlan plan =
        new TopicPlan(
            connection.names(),
            streams.getString(StreamsConfig.APPLICATION_ID_CONFIG),
            topology.describe(),
            streams.getInt(StreamsConfig.REPLICATION_FACTOR_CONFIG).shortValue());
    Admin admin = connection.admin();
    try {
      return new Provisioning(admin).carryOut(plan, partitions);
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private int carryOut(TopicPlan plan, int partitions) {
    create(plan.publicTopics(partitions), new CreateTopicsOptions());
    int tasks = tasks(plan, partitions);
    // Kafka Streams creates its own; only find out whether it will be let to.
    create(plan.internalTopics(tasks), new CreateTopicsOptions().validateOnly(true));
    if (!refused.isEmpty()) {
      throw new MissingTopicsException(firstRefusal, refused);
    }
    return tasks;
  }

  private void create(List<NewTopic> topics, CreateTopicsOptions options) {
    List<NewTopic> missing = topics.stream().filter(t -> !existing.contains(t.name())).toList();
    Map<String, KafkaFuture<Void>> results = admin.createTopics(missing, options).values();
    for (NewTopic topic : missing) {
      try {
        ClusterCheck.await(Objects.requireNonNull(results.get(topic.name())));
      } catch (TopicExistsException raced) {
        // Another instance is starting too.
      } catch (ApiException refusal) {
        if (refused.isEmpty()) {
          firstRefusal = Failures.describe(refusal);
        }
        refused.add(topic);
      }
    }
  }

  /** State is laid out by partition, so a count that is in use stays. */
  private int tasks(TopicPlan plan, int partitions) {
    List<String> present =
        plan.internalTopics(partitions).stream()
            .map(NewTopic::name)
            .filter(existing::contains)
            .toList();
    return ClusterCheck.await(admin.describeTopics(present).allTopicNames()).values().stream()
        .mapToInt(topic -> topic.partitions().size())
        .findFirst()
        .orElse(partitions);
  }
}
