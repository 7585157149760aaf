package dev.rampline.streams;

import static java.util.Map.entry;

import dev.rampline.model.BadInputException;
import java.time.Duration;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;

/** The Kafka Streams settings that the topology is made for. */
public final class DispatchSettings {
  /**
   * The setting that names the topics and their subjects: {@code staging} gives {@code
   * staging.load}. It is {@code rampline} unless set. Each prefix needs an application id of its
   * own, which {@link #recommended(String)} gives it.
   */
  public static final String PREFIX_CONFIG = "rampline.prefix";

  /** The longest that a definition may let a solve take. */
  static final Duration LONGEST_SOLVE = Duration.ofSeconds(20);

  /** Room for the producer to hand on a schedule that fits its topic only once compressed. */
  static final int REQUEST_BYTES = 8 << 20;

  /** How long a lost instance's open transaction holds up its readers. No solve runs in one. */
  private static final Duration TRANSACTION_TIMEOUT = Duration.ofSeconds(20);

  private DispatchSettings() {}

  /**
   * Exactly-once processing with short commits. Add the bootstrap servers, the registry's URL, a
   * state folder and, for quick restarts, a {@code group.instance.id}. All instances on one prefix
   * must keep the same application id, or each would dispatch every system.
   */
  public static Map<String, Object> recommended() {
    return recommended(TopicNames.USUAL.prefix());
  }

  /**
   * The same for the topics of another {@linkplain #PREFIX_CONFIG prefix}, which is also its id.
   */
  public static Map<String, Object> recommended(String prefix) {
    // No name says which client it is for, so that a user's setting wins however it is spelt.
    return Map.ofEntries(
        entry(PREFIX_CONFIG, new TopicNames(prefix).prefix()),
        entry(StreamsConfig.APPLICATION_ID_CONFIG, prefix),
        entry(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2),
        entry(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 10),
        entry(StreamsConfig.POLL_MS_CONFIG, 20),
        // Rounds order the inputs, so no partition need wait for another.
        entry(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, -1),
        entry(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, (int) TRANSACTION_TIMEOUT.toMillis()),
        entry(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, REQUEST_BYTES),
        // The one codec that every client reads, at its cheapest.
        entry(ProducerConfig.COMPRESSION_TYPE_CONFIG, "gzip"),
        entry(ProducerConfig.COMPRESSION_GZIP_LEVEL_CONFIG, Deflater.BEST_SPEED),
        entry(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest"));
  }

  /** The usual application id holds the state of the usual topics, so no other may take it. */
  static TopicNames names(Map<String, ?> settings) {
    TopicNames names = TopicNames.in(settings);
    String usual = TopicNames.USUAL.prefix();
    if (!names.equals(TopicNames.USUAL)
        && usual.equals(settings.get(StreamsConfig.APPLICATION_ID_CONFIG))) {
      throw new BadInputException(
          "application.id is %s, so the prefix %s would share the state of the %s.* topics; set it to %s"
              .formatted(usual, names.prefix(), usual, names.prefix()));
    }
    return names;
  }
}
