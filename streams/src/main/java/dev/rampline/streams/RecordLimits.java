package dev.rampline.streams;

import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import org.apache.kafka.streams.StreamsConfig;

/**
 * How large a value may be. The producer checks it before compression and the broker after, and a
 * record that either refused would be written again for ever.
 */
final class RecordLimits {
  /** Room for a record's key and its batch's header. */
  private static final int FRAMING_BYTES = 4096;

  /** Fits a changelog with the brokers' usual limit, whatever the producer would allow. */
  private static final int LARGEST_CHUNK_BYTES = 512 << 10;

  /** A codec can make random bytes longer, but by less than one part in this many. */
  private static final int GROWTH_PARTS = 256;

  /** The producer gzips the framing too, so its size differs from ours by a part in this many. */
  private static final int GZIP_DOUBT_PARTS = 100;

  /** A value's size against the limit that it breaks. */
  record Excess(int bytes, int limit, boolean compressed) {
    String describe() {
      return "takes "
          + bytes
          + " bytes"
          + (compressed ? " compressed" : "")
          + ", over the limit of "
          + limit;
    }
  }

  private final ProducerLimit producer;
  private final TopicLimits cluster;
  private final String schedules;
  private final int envelopeBytes;
  private final int chunkBytes;
  private final int plainScheduleBytes;

  /**
   * @param asksNow whether to ask the cluster for the topics' limits at once. Otherwise it is asked
   *     only for records above the usual limit, so a test driver needs no cluster.
   */
  RecordLimits(Map<String, ?> settings, TopicNames names, boolean asksNow) {
    producer = ProducerLimit.in(settings);
    cluster = new TopicLimits(settings);
    schedules = names.of(Topic.SCHEDULES);
    TopicLimit stated = TopicLimit.statedIn(settings);
    boolean raisedByUser =
        producer.maxBytes() > stated.maxBytes()
            && producer.maxBytes() != DispatchSettings.REQUEST_BYTES;
    boolean asks = asksNow || raisedByUser;
    String id = String.valueOf(settings.get(StreamsConfig.APPLICATION_ID_CONFIG));
    plainScheduleBytes = plainBytes(asks ? cluster.of(schedules) : stated);
    envelopeBytes = plainBytes(asks ? cluster.of(TopicNames.repartition(id)) : stated);
    chunkBytes =
        Math.min(
            LARGEST_CHUNK_BYTES, plainBytes(asks ? cluster.of(TopicNames.changelog(id)) : stated));
  }

  /** The largest value for the repartition topic. */
  int envelopeBytes() {
    return envelopeBytes;
  }

  /** The largest value for the state store. */
  int chunkBytes() {
    return chunkBytes;
  }

  /** Empty if both the producer and the broker will take this schedule. */
  Optional<Excess> excessOf(byte[] schedule) {
    if (schedule.length <= plainScheduleBytes) {
      return Optional.empty();
    }
    int sendable = withoutFraming(producer.maxBytes());
    if (schedule.length > sendable) {
      return Optional.of(new Excess(schedule.length, sendable, false));
    }
    TopicLimit topic = cluster.of(schedules);
    boolean compressed = topic.keepsGzip() && producer.gzipLevel().isPresent();
    int bytes = compressed ? gzippedBytes(schedule) : schedule.length;
    int limit =
        compressed
            ? withoutFraming(topic.maxBytes() - topic.maxBytes() / GZIP_DOUBT_PARTS)
            : plainBytes(topic);
    return schedule.length <= plainBytes(topic) || bytes <= limit
        ? Optional.empty()
        : Optional.of(new Excess(bytes, limit, compressed));
  }

  /** The largest value that fits even if it does not compress at all. */
  private int plainBytes(TopicLimit topic) {
    int growth = Math.max(0, topic.maxBytes() / GROWTH_PARTS - FRAMING_BYTES);
    return withoutFraming(Math.min(producer.maxBytes(), topic.maxBytes() - growth));
  }

  private static int withoutFraming(int bytes) {
    return Math.max(FRAMING_BYTES, bytes - FRAMING_BYTES);
  }

  private int gzippedBytes(byte[] value) {
    Deflater deflater = new Deflater(producer.gzipLevel().orElseThrow());
    try {
      deflater.setInput(value);
      deflater.finish();
      byte[] discarded = new byte[FRAMING_BYTES];
      while (!deflater.finished()) {
        deflater.deflate(discarded);
      }
      return (int) deflater.getBytesWritten();
    } finally {
      deflater.end();
    }
  }
}
