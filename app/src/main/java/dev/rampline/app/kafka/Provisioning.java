package dev.rampline.app.kafka;

import dev.rampline.streams.Topic;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.streams.StreamsConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Makes sure of the topics and schemas that a dispatcher needs. What exists is left as it is, and
 * an input that is not {@linkplain Topic#isRequired required} never stops a start.
 */
public final class Provisioning {
  /**
   * What the cluster has for a dispatcher.
   *
   * @param tasks the number of partitions that the systems are spread over
   * @param topics those that exist
   */
  public record Provided(int tasks, List<Topic> topics) {}

  private static final Logger LOG = LoggerFactory.getLogger(Provisioning.class);

  private final Admin admin;
  private final Set<String> existing;
  private final TopicPlan plan;

  /** Why each topic was not created, in the order they were tried. */
  private final Map<NewTopic, ApiException> refused = new LinkedHashMap<>();

  private Provisioning(Admin admin, Set<String> existing, TopicPlan plan) {
    this.admin = admin;
    this.existing = existing;
    this.plan = plan;
  }

  /** Makes sure that the outputs can be written and, if it may, registers the inputs' schemas. */
  public static void registerSchemas(Connection connection) {
    registerSchemas(connection, List.of(Topic.values()));
  }

  /** The same for some topics. */
  public static void registerSchemas(Connection connection, List<Topic> topics) {
    TopicSubjects.provide(connection, topics);
  }

  /**
   * Creates the missing topics, unless another application id dispatches them.
   *
   * @throws MissingTopicsException if a required one cannot be created
   */
  public static Provided createTopics(
      Connection connection, StreamsConfig streams, int partitions) {
    TopicPlan plan =
        new TopicPlan(
            connection.names(),
            streams.getString(StreamsConfig.APPLICATION_ID_CONFIG),
            streams.getInt(StreamsConfig.REPLICATION_FACTOR_CONFIG).shortValue(),
            TopicSettings.of(connection));
    Admin admin = connection.admin();
    try {
      Set<String> existing = ClusterCheck.await(admin.listTopics().names());
      new SoleDispatcher(admin, existing, plan.names(), plan.applicationId()).require();
      return new Provisioning(admin, existing, plan).carryOut(partitions);
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private Provided carryOut(int partitions) {
    Map<Topic, NewTopic> wanted = new EnumMap<>(Topic.class);
    Stream.of(Topic.values()).forEach(each -> wanted.put(each, plan.publicTopic(each, partitions)));
    create(wanted.values(), false);
    boolean failed =
        wanted.keySet().stream()
            .anyMatch(each -> each.isRequired() && refused.containsKey(wanted.get(each)));
    int tasks = tasks(partitions);
    List<NewTopic> internal = plan.internalTopics(tasks);
    // They fix the number of tasks for good, so a start that has failed only tries them.
    create(internal, failed);
    if (failed || internal.stream().anyMatch(refused::containsKey)) {
      throw new MissingTopicsException(refused);
    }
    refused.forEach(Provisioning::warnOfLeavingOut);
    wanted.values().removeIf(refused::containsKey);
    return new Provided(tasks, List.copyOf(wanted.keySet()));
  }

  private void create(Collection<NewTopic> topics, boolean onlyTries) {
    List<NewTopic> missing = topics.stream().filter(t -> !existing.contains(t.name())).toList();
    Map<String, KafkaFuture<Void>> results =
        admin.createTopics(missing, new CreateTopicsOptions().validateOnly(onlyTries)).values();
    for (NewTopic topic : missing) {
      try {
        ClusterCheck.await(Objects.requireNonNull(results.get(topic.name())));
      } catch (TopicExistsException raced) {
        // Another instance is starting too.
      } catch (TimeoutException noAnswer) {
        throw new IllegalStateException(
            "the cluster did not answer when asked to create " + topic.name(), noAnswer);
      } catch (ApiException refusal) {
        refused.put(topic, refusal);
      }
    }
  }

  private static void warnOfLeavingOut(NewTopic topic, ApiException refusal) {
    LOG.warn(
        "going on without the input {}, which cannot be created ({}). It is read from the next start,"
            + " once every instance has stopped; have it created with kafka-topics.sh --create {}",
        topic.name(),
        MissingTopicsException.explain(refusal),
        MissingTopicsException.arguments(topic));
  }

  /** State is laid out by partition, so a count that is in use stays. */
  private int tasks(int partitions) {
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
