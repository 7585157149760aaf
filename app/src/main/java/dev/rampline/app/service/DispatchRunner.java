package dev.rampline.app.service;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.BrokerProbe;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Failures;
import dev.rampline.app.kafka.OffsetWatch;
import dev.rampline.app.kafka.Provisioning;
import dev.rampline.app.kafka.Subscription;
import dev.rampline.model.BadInputException;
import dev.rampline.streams.DispatchSettings;
import dev.rampline.streams.DispatchTopology;
import dev.rampline.streams.Topic;
import dev.rampline.streams.TopicNames;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;

/** The topology, running on a cluster that has been given its topics and schemas. */
public final class DispatchRunner implements AutoCloseable {
  private static final int MOST_REPLICAS = 3;

  /** Long enough for a solve that has just begun to finish and commit. */
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(25);

  private final KafkaStreams streams;
  private final RestartPolicy restarts;
  private final BrokerProbe broker;
  private final OffsetWatch watch;

  /** Starts the usual topology, creating any missing topic with one partition. */
  public DispatchRunner(Connection connection, DataFolder folder) {
    this(connection, folder, 1, UnaryOperator.identity());
  }

  /** On the real clock. */
  public DispatchRunner(
      Connection connection,
      DataFolder folder,
      int partitions,
      UnaryOperator<DispatchTopology> adjustment) {
    this(connection, folder, partitions, InstantSource.system(), adjustment);
  }

  /**
   * Returns once the topics and schemas exist, when records may be sent; dispatching begins soon
   * after. The connection's settings override the runner's own.
   *
   * @param partitions for topics that do not exist yet
   * @param clock closes live gates
   * @param adjustment adds a listener or other solvers to the topology
   */
  public DispatchRunner(
      Connection connection,
      DataFolder folder,
      int partitions,
      InstantSource clock,
      UnaryOperator<DispatchTopology> adjustment) {
    Map<String, Object> settings = settings(connection, folder, partitions);
    StreamsConfig config = Connection.configured(() -> new StreamsConfig(settings));
    DispatchTopology topology = new DispatchTopology(settings).withClock(clock);
    Topology outline = Connection.configured(topology::build);
    Provisioning.registerSchemas(connection);
    int tasks = Provisioning.createTopics(connection, outline, config, partitions);
    restarts =
        new RestartPolicy(
            config.getInt(StreamsConfig.NUM_STREAM_THREADS_CONFIG), InstantSource.system());
    List<String> inputs =
        Stream.of(Topic.values()).filter(Topic::isInput).map(connection.names()::of).toList();
    Subscription subscription = Connection.configured(() -> Subscription.of(config, inputs));
    broker = new BrokerProbe(connection);
    watch = new OffsetWatch(connection, subscription, broker);
    try {
      DispatchTopology whole =
          adjustment.apply(topology.withInputWatch(watch)).withPartitions(tasks);
      streams = Connection.configured(() -> new KafkaStreams(whole.build(), config));
    } catch (RuntimeException error) {
      stopWatching();
      throw error;
    }
    streams.setUncaughtExceptionHandler(restarts);
    streams.start();
  }

  /** Whether this instance has its share of the systems, with their state restored. */
  public boolean isDispatching() {
    return streams.state() == KafkaStreams.State.RUNNING;
  }

  /** Throws the cause if the dispatcher has failed for good. Call it while waiting for results. */
  public void requireAlive() {
    Throwable fatal = restarts.fatal();
    if (fatal != null) {
      throw new IllegalStateException("the dispatcher stopped: " + Failures.describe(fatal), fatal);
    }
    if (streams.state() == KafkaStreams.State.ERROR) {
      throw new IllegalStateException("the dispatcher stopped: Kafka Streams has failed");
    }
  }

  boolean reachesBroker() {
    return broker.isReachable();
  }

  /** How many records in this instance's partitions have yet to reach their system. */
  long backlogRecords() {
    return watch.backlogRecords();
  }

  /** Commits what is done and leaves the group, so that other instances take over at once. */
  @Override
  public void close() {
    streams.close(
        CloseOptions.timeout(STOP_TIMEOUT)
            .withGroupMembershipOperation(GroupMembershipOperation.LEAVE_GROUP));
    stopWatching();
  }

  private void stopWatching() {
    watch.close();
    broker.close();
  }

  private static Map<String, Object> settings(
      Connection connection, DataFolder folder, int partitions) {
    ClusterCheck.Cluster cluster = ClusterCheck.requireBrokers(connection);
    int cores = Runtime.getRuntime().availableProcessors();
    Map<String, Object> settings =
        new HashMap<>(DispatchSettings.recommended(connection.names().prefix()));
    settings.put(StreamsConfig.STATE_DIR_CONFIG, folder.state(cluster.id()).toString());
    settings.put(
        StreamsConfig.REPLICATION_FACTOR_CONFIG, Math.min(cluster.brokers(), MOST_REPLICAS));
    settings.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, Math.min(cores, partitions));
    // A restart takes its old place at once, and a lost instance is missed within ten seconds.
    settings.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instanceId(connection.names(), folder));
    settings.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
    settings.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 500);
    // The slowest rounds are those that meet a pending fetch, or a transaction still closing.
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 50);
    settings.put(StreamsConfig.producerPrefix(ProducerConfig.RETRY_BACKOFF_MS_CONFIG), 10);
    settings.putAll(connection.settings());
    if (!StreamsConfig.EXACTLY_ONCE_V2.equals(
        settings.get(StreamsConfig.PROCESSING_GUARANTEE_CONFIG))) {
      throw new BadInputException(
          "Kafka settings: processing.guarantee must stay exactly_once_v2, or a fault would publish"
              + " schedules twice");
    }
    return settings;
  }

  private static String instanceId(TopicNames names, DataFolder folder) {
    return (names.equals(TopicNames.USUAL) ? "" : names.prefix() + "-") + folder.instanceId();
  }
}
