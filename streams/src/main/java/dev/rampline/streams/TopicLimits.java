package dev.rampline.streams;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.streams.StreamsConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks the cluster for each topic's limit, once. Where it does not say, the settings do. */
final class TopicLimits {
  private static final Logger LOG = LoggerFactory.getLogger(TopicLimits.class);
  private static final int TIMEOUT_MS = 5000;

  /** A topic that was just created takes a moment to reach every broker. */
  private static final int TRIES = 5;

  private static final long PAUSE_MS = 100;

  private final Map<String, ?> settings;
  private final Map<String, TopicLimit> known = new HashMap<>();
  private boolean refusalLogged;

  TopicLimits(Map<String, ?> settings) {
    this.settings = settings;
  }

  synchronized TopicLimit of(String topic) {
    return known.computeIfAbsent(topic, this::ask);
  }

  private TopicLimit ask(String topic) {
    TopicLimit stated = TopicLimit.statedIn(settings);
    try {
      return describe(topic);
    } catch (InterruptedException stopped) {
      throw new InterruptException(stopped);
    } catch (ExecutionException | KafkaException error) {
      if (!refusalLogged && !isUnknownTopic(error)) {
        refusalLogged = true;
        LOG.info(
            "cannot read the settings of {} ({}), so records are kept within {} bytes; to allow"
                + " more, grant DescribeConfigs, or set topic.max.message.bytes and"
                + " topic.compression.type to what the topics have",
            topic,
            (error.getCause() == null ? error : error.getCause()).getClass().getSimpleName(),
            stated.maxBytes());
      }
      return stated;
    }
  }

  private TopicLimit describe(String topic) throws ExecutionException, InterruptedException {
    List<ConfigResource> wanted = List.of(new ConfigResource(ConfigResource.Type.TOPIC, topic));
    DescribeConfigsOptions options = new DescribeConfigsOptions().timeoutMs(TIMEOUT_MS);
    Admin admin = Admin.create(adminSettings());
    try {
      for (int tries = 1; ; tries++) {
        try {
          return TopicLimit.of(
              admin.describeConfigs(wanted, options).all().get().values().iterator().next());
        } catch (ExecutionException error) {
          if (tries == TRIES || !isUnknownTopic(error)) {
            throw error;
          }
          Thread.sleep(PAUSE_MS);
        }
      }
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private Map<String, Object> adminSettings() {
    Map<String, Object> all = new HashMap<>(settings);
    settings.forEach(
        (name, value) -> {
          if (name.startsWith(StreamsConfig.ADMIN_CLIENT_PREFIX)) {
            all.put(name.substring(StreamsConfig.ADMIN_CLIENT_PREFIX.length()), value);
          }
        });
    return all;
  }

  private static boolean isUnknownTopic(Exception error) {
    return error.getCause() instanceof UnknownTopicOrPartitionException;
  }
}
