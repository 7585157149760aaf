package dev.rampline.streams;

import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;

/**
 * What the broker lets into a topic.
 *
 * @param maxBytes of a batch, as it arrives and again as it is stored
 * @param keepsGzip whether a gzipped batch is known to be stored as it arrives
 */
record TopicLimit(int maxBytes, boolean keepsGzip) {
  private static final String SIZE = TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
  private static final String CODEC = TopicConfig.COMPRESSION_TYPE_CONFIG;
  private static final int USUAL_BYTES = 1 << 20;

  /** By the {@code topic.} settings, for when the cluster does not say. */
  static TopicLimit statedIn(Map<String, ?> settings) {
    return of(
        settings.get(StreamsConfig.topicPrefix(SIZE)),
        settings.get(StreamsConfig.topicPrefix(CODEC)));
  }

  static TopicLimit of(Config topic) {
    return of(value(topic.get(SIZE)), value(topic.get(CODEC)));
  }

  private static TopicLimit of(@Nullable Object size, @Nullable Object codec) {
    return new TopicLimit(
        size == null || size.toString().isBlank()
            ? USUAL_BYTES
            : (Integer)
                ConfigDef.parseType(StreamsConfig.topicPrefix(SIZE), size, ConfigDef.Type.INT),
        codec != null && Set.of("producer", "gzip").contains(codec.toString()));
  }

  private static @Nullable String value(@Nullable ConfigEntry entry) {
    return entry == null ? null : entry.value();
  }
}
