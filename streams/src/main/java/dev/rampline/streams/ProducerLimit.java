package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalInt;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.streams.StreamsConfig;

/**
 * What the producer of Kafka Streams lets through, and how it compresses that.
 *
 * @param maxBytes of a record, before compression
 * @param gzipLevel empty under any other codec, whose savings are not counted
 */
record ProducerLimit(int maxBytes, OptionalInt gzipLevel) {
  static ProducerLimit in(Map<String, ?> settings) {
    int request = (Integer) value(settings, ProducerConfig.MAX_REQUEST_SIZE_CONFIG);
    long buffer = (Long) value(settings, ProducerConfig.BUFFER_MEMORY_CONFIG);
    return new ProducerLimit(
        (int) Math.min(request, buffer),
        value(settings, ProducerConfig.COMPRESSION_TYPE_CONFIG).equals("gzip")
            ? OptionalInt.of(
                (Integer) value(settings, ProducerConfig.COMPRESSION_GZIP_LEVEL_CONFIG))
            : OptionalInt.empty());
  }

  private static Object value(Map<String, ?> settings, String name) {
    ConfigDef.ConfigKey key = requireNonNull(ProducerConfig.configDef().configKeys().get(name));
    Object prefixed = settings.get(StreamsConfig.producerPrefix(name));
    Object given = prefixed != null ? prefixed : settings.get(name);
    return given == null ? key.defaultValue : ConfigDef.parseType(name, given, key.type);
  }
}
