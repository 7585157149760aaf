package dev.rampline.app.service;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.model.BadInputException;
import dev.rampline.streams.DispatchSettings;
import dev.rampline.streams.TopicNames;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;

/** The service's settings for Kafka Streams, under those of the user. */
final class RunnerSettings {
  private static final int MOST_REPLICAS = 3;
  private static final String CLIENT_PREFIX = "^(producer|admin|(\\w+\\.)?consumer)\\.";

  private RunnerSettings() {}

  static Map<String, Object> of(Connection connection, DataFolder folder, int partitions) {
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
    // A partition that is resumed waits for the pending fetch; but short fetches keep a broker
    // busy.
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 250);
    // A transaction often begins while the one before it is still closing.
    settings.put(StreamsConfig.producerPrefix(ProducerConfig.RETRY_BACKOFF_MS_CONFIG), 2);
    // The service commits whenever it has caught up, so this only cuts a backlog into batches.
    settings.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 50);
    Map<String, Object> user = connection.settings();
    // A name that says its client would beat the user's plain one.
    settings.keySet().removeIf(name -> user.containsKey(name.replaceFirst(CLIENT_PREFIX, "")));
    settings.putAll(user);
    // An empty value turns a topic's setting off, but Kafka Streams would send it.
    settings
        .entrySet()
        .removeIf(
            e -> e.getKey().startsWith(StreamsConfig.TOPIC_PREFIX) && "".equals(e.getValue()));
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
