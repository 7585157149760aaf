package dev.rampline.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.schemas.SchemaId;
import dev.rampline.schemas.UnknownSchemaException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/**
 * Reads some records of one partition on a thread of its own, however long the registry takes. Once
 * it is done, each has either a known schema or a reason to be rejected. Reasons are kept by offset
 * and go with the lookup, so bogus ids leave nothing behind, and an id may yet be registered.
 */
final class SchemaLookup {
  /** Carries a reason from the consumer to {@link Intake}. It is never written to a topic. */
  private static final String REASON_HEADER = "rampline.unreadable";

  private final AvroCodec<?> codec;
  private final Map<Long, String> reasons = new ConcurrentHashMap<>();
  private final Thread thread;

  SchemaLookup(AvroCodec<?> codec, List<ConsumerRecord<byte[], byte[]>> records) {
    this.codec = codec;
    thread = new Thread(() -> read(records), "rampline-schema-lookup");
    thread.setDaemon(true);
  }

  /** The record's schema, if reading it would call the registry. */
  static Optional<SchemaId> unknownIn(ConsumerRecord<byte[], byte[]> record, AvroCodec<?> codec) {
    return Optional.ofNullable(record.value())
        .flatMap(value -> SchemaId.ofValue(record.headers(), value))
        .filter(id -> !codec.knows(id));
  }

  /** Throws the reason that a record was marked with, so that the registry is not asked again. */
  static void requireUnmarked(Headers headers) {
    Header reason = headers.lastHeader(REASON_HEADER);
    if (reason != null && reason.value() != null) {
      throw new BadInputException(new String(reason.value(), UTF_8));
    }
  }

  void start() {
    thread.start();
  }

  boolean isDone() {
    return !thread.isAlive();
  }

  void cancel() {
    thread.interrupt();
  }

  /** Marks the record, fetched anew, if it proved unreadable. Returns whether it did. */
  boolean mark(ConsumerRecord<byte[], byte[]> record) {
    String reason = reasons.get(record.offset());
    if (reason != null) {
      record.headers().add(REASON_HEADER, reason.getBytes(UTF_8));
    }
    return reason != null;
  }

  private void read(List<ConsumerRecord<byte[], byte[]>> records) {
    Map<SchemaId, String> denied = new HashMap<>();
    for (ConsumerRecord<byte[], byte[]> record : records) {
      SchemaId id = unknownIn(record, codec).orElse(null);
      if (id == null) {
        continue;
      }
      String reason = denied.get(id);
      if (reason == null) {
        try {
          codec.read(Topic.named(record.topic()), record.headers(), record.value());
          continue;
        } catch (InterruptException cancelled) {
          return;
        } catch (RuntimeException | StackOverflowError bad) {
          reason = Publisher.reason(requireNonNullElse(bad.getMessage(), bad.toString()));
          if (bad instanceof UnknownSchemaException) {
            denied.put(id, reason);
          }
        }
      }
      reasons.put(record.offset(), reason);
    }
  }
}
