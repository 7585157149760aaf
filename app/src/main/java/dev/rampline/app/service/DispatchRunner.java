package dev.rampline.app.service;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Failures;
import dev.rampline.app.kafka.OffsetWatch;
import dev.rampline.app.kafka.Provisioning;
import dev.rampline.app.kafka.Subscription;
import dev.rampline.streams.DispatchTopology;
import dev.rampline.streams.InputWatch;
import dev.rampline.streams.Topic;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.CloseOptions.GroupMembershipOperation;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;

/** The topology, running on a cluster that has been given its topics and schemas. */
public final class DispatchRunner implements AutoCloseable {
  /** Long enough for the last transaction to commit, or else to time out. */
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(25);

  private final KafkaStreams streams;
  private final RestartPolicy restarts;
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
    Map<String, Object> settings = RunnerSettings.of(connection, folder, partitions);
    StreamsConfig config = Connection.configured(() -> new StreamsConfig(settings));
    DispatchTopology topology = new DispatchTopology(settings).withClock(clock);
    Provisioning.Provided provided = Provisioning.createTopics(connection, config, partitions);
    Provisioning.registerSchemas(connection, provided.topics());
    restarts =
        new RestartPolicy(
            config.getInt(StreamsConfig.NUM_STREAM_THREADS_CONFIG), InstantSource.system());
    List<String> inputs =
        provided.topics().stream().filter(Topic::isInput).map(connection.names()::of).toList();
    Subscription subscription = Connection.configured(() -> Subscription.of(config, inputs));
    watch = new OffsetWatch(connection, subscription);
    try {
      DispatchTopology whole =
          adjustment
              .apply(topology.withInputWatch(watch))
              .withPartitions(provided.tasks())
              .withInputs(provided.topics())
              .provisioned();
      streams = Connection.configured(() -> whole.toStreams(config));
    } catch (RuntimeException error) {
      watch.close();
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
    return watch.reachesBroker();
  }

  InputWatch inputWatch() {
    return watch;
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
    watch.close();
  }
}
