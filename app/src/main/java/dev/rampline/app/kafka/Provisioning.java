package dev.rampline.app.kafka;

import dev.rampline.schemas.RegistryClient;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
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

  /** Registers every topic's schema or, under {@code auto.register.schemas=false}, looks it up. */
  public static void registerSchemas(Connection connection) {
    RegistryClient registry = connection.registry();
    boolean registers = !"false".equals(connection.settings().get("auto.register.schemas"));
    for (Topic topic : Topic.values()) {
      if (registers) {
        registry.register(topic.subject(), topic.schema());
      } else {
        registry.idOf(topic.subject(), topic.schema());
      }
    }
  }

  /** Creates the missing topics, or throws {@link MissingTopicsException}. */
  public static void createTopics(
      Connection connection, Topology topology, StreamsConfig streams, int partitions) {
    TopicPlan plan =
        new TopicPlan(
            streams.getString(StreamsConfig.APPLICATION_ID_CONFIG),
            topology.describe(),
            streams.getInt(StreamsConfig.REPLICATION_FACTOR_CONFIG).shortValue());
    Admin admin = connection.admin();
    try {
      new Provisioning(admin).carryOut(plan, partitions);
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private void carryOut(TopicPlan plan, int partitions) {
    List<NewTopic> topics = plan.publicTopics(partitions);
    create(topics, new CreateTopicsOptions());
    // Kafka Streams creates its own; only find out whether it will be let to.
    create(
        plan.internalTopics(widest(plan.inputs(), topics)),
        new CreateTopicsOptions().validateOnly(true));
    if (!refused.isEmpty()) {
      throw new MissingTopicsException(firstRefusal, refused);
    }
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

  private int widest(Set<String> inputs, List<NewTopic> planned) {
    Map<String, Integer> partitions = new HashMap<>();
    planned.forEach(topic -> partitions.put(topic.name(), topic.numPartitions()));
    List<String> present = inputs.stream().filter(existing::contains).toList();
    ClusterCheck.await(admin.describeTopics(present).allTopicNames())
        .forEach((name, topic) -> partitions.put(name, topic.partitions().size()));
    return inputs.stream().mapToInt(name -> partitions.getOrDefault(name, 1)).max().orElse(1);
  }
}
