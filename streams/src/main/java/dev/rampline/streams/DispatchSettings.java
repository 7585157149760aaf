package dev.rampline.streams;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.streams.StreamsConfig;

/** The Kafka Streams settings that the topology is made for. */
public final class DispatchSettings {
  /** A transaction holds at most one slow solve, and must outlast it. */
  static final Duration LONGEST_SOLVE = Duration.ofSeconds(20);

  private static final Duration TRANSACTION_TIMEOUT = LONGEST_SOLVE.multipliedBy(2);

  private static final int USUAL_REQUEST_BYTES = 1 << 20;

  /** Room for a record's key and its batch's header. */
  private static final int FRAMING_BYTES = 4096;

  private DispatchSettings() {}

  /**
   * Exactly-once processing with short commits. Add the bootstrap servers, the registry's URL, a
   * state folder and, for quick restarts, a {@code group.instance.id}. All instances on one cluster
   * must keep the same application id, or each would dispatch every system.
   */
  public static Map<String, Object> recommended() {
    return Map.of(
        StreamsConfig.APPLICATION_ID_CONFIG,
        "rampline",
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
