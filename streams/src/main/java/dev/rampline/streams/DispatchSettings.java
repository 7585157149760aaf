package dev.rampline.streams;

import dev.rampline.model.BadInputException;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.streams.StreamsConfig;

/** The Kafka Streams settings that the topology is made for. */
public final class DispatchSettings {
  /**
   * The setting that names the topics and their subjects: {@code staging} gives {@code
   * staging.load}. It is {@code rampline} unless set. Each prefix needs an application id of its
   * own, which {@link #recommended(String)} gives it.
   */
  public static final String PREFIX_CONFIG = "rampline.prefix";

  /** A transaction holds at most one slow solve, and must outlast it. */
  static final Duration LONGEST_SOLVE = Duration.ofSeconds(20);

  private static final Duration TRANSACTION_TIMEOUT = LONGEST_SOLVE.multipliedBy(2);

  private static final int USUAL_REQUEST_BYTES = 1 << 20;

  /** Room for a record's key and its batch's header. */
  private static final int FRAMING_BYTES = 4096;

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
    return Map.of(
        PREFIX_CONFIG,
        new TopicNames(prefix).prefix(),
        StreamsConfig.APPLICATION_ID_CONFIG,
        prefix,
        StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
        StreamsConfig.EXACTLY_ONCE_V2,
        StreamsConfig.COMMIT_INTERVAL_MS_CONFIG,
        10,
        StreamsConfig.POLL_MS_CONFIG,
        20,
        // Rounds order the inputs, so no partition need wait for another.
        StreamsConfig.MAX_TASK_IDLE_MS_CONFIG,
        -1,
        StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG),
        (int) TRANSACTION_TIMEOUT.toMillis(),
        StreamsConfig.mainConsumerPrefix(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG),
        "earliest");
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

  /** The largest value that the producer will send. */
  static int maxRecordBytes(Map<String, ?> settings) {
    String name = ProducerConfig.MAX_REQUEST_SIZE_CONFIG;
    Object size =
        settings.containsKey(StreamsConfig.producerPrefix(name))
            ? settings.get(StreamsConfig.producerPrefix(name))
            : settings.get(name);
    int requestBytes =
        size == null
            ? USUAL_REQUEST_BYTES
            : (Integer) ConfigDef.parseType(name, size, ConfigDef.Type.INT);
    return Math.max(FRAMING_BYTES, requestBytes - FRAMING_BYTES);
  }
}
