package dev.rampline.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rampline.schemas.SchemaId;
import dev.rampline.streams.SystemRecords;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * What the systems topic holds for one system, under each way that its id has been written.
 * Compaction goes by a key's bytes, so an old definition goes only when its own key is overwritten.
 */
final class KeysOfSystem {
  /** What compaction keeps one record of. */
  private record Slot(int partition, String keyHex) {}

  /** A slot's last record, and the place of the definition or removal that it is in line with. */
  private record Held(String inLineWith, boolean isTombstone, @Nullable Header keySchema) {}

  /** The last definition or removal that counts. */
  private record Latest(
      String place, Slot slot, long timestamp, @Nullable ConsumerRecord<byte[], byte[]> record) {}

  private final Map<Slot, Held> slots = new LinkedHashMap<>();
  private final boolean isOrdered;
  private @Nullable Latest latest;

  /**
   * @param isOrdered whether the topic has one partition, so that what is read last is the latest
   */
  KeysOfSystem(boolean isOrdered) {
    this.isOrdered = isOrdered;
  }

  void add(
      ConsumerRecord<byte[], byte[]> record, Predicate<ConsumerRecord<byte[], byte[]>> isAccepted) {
    Slot slot = new Slot(record.partition(), HexFormat.of().formatHex(record.key()));
    String place = record.partition() + "@" + record.offset();
    Header copied = record.headers().lastHeader(SystemRecords.COPY_HEADER);
    // Nearly every system has one key, and then its case is neither checked nor kept.
    boolean mayNeedCopies = !isOrdered || slots.size() > (slots.containsKey(slot) ? 1 : 0);
    if (copied != null) {
      place = copied.value() == null ? "" : new String(copied.value(), UTF_8);
    } else if (latest == null
        || latest.slot().partition() == record.partition()
        || latest.timestamp() <= record.timestamp()) {
      if (record.value() == null || !mayNeedCopies || isAccepted.test(record)) {
        latest = new Latest(place, slot, record.timestamp(), mayNeedCopies ? record : null);
      } else if (latest != null) {
        place = latest.place();
      }
    }
    slots.put(
        slot,
        new Held(place, record.value() == null, record.headers().lastHeader(SchemaId.KEY_HEADER)));
  }

  /** The records that bring every key in line with the latest definition or removal. */
  List<ProducerRecord<byte[], byte[]>> corrections(String topic) {
    Latest newest = latest;
    ConsumerRecord<byte[], byte[]> original = newest == null ? null : newest.record();
    if (newest == null || original == null) {
      return List.of();
    }
    List<ProducerRecord<byte[], byte[]>> corrections = new ArrayList<>();
    slots.forEach(
        (slot, held) -> {
          // A copy has landed on the latest itself if that was sent at the same moment.
          boolean isOwn = slot.equals(newest.slot());
          boolean isHarmless = held.isTombstone() && (!isOwn || original.value() == null);
          if (!isHarmless && !held.inLineWith().equals(newest.place())) {
            ProducerRecord<byte[], byte[]> copy = under(topic, slot, held, original.value());
            original.headers().headers(SchemaId.VALUE_HEADER).forEach(copy.headers()::add);
            if (!isOwn) {
              copy.headers().add(SystemRecords.COPY_HEADER, newest.place().getBytes(UTF_8));
            }
            corrections.add(copy);
          }
        });
    return corrections;
  }

  /** One for each key that holds a definition. */
  List<ProducerRecord<byte[], byte[]>> tombstones(String topic) {
    return slots.entrySet().stream()
        .filter(entry -> !entry.getValue().isTombstone())
        .map(entry -> under(topic, entry.getKey(), entry.getValue(), null))
        .toList();
  }

  private static ProducerRecord<byte[], byte[]> under(
      String topic, Slot slot, Held held, byte @Nullable [] value) {
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(
            topic, slot.partition(), HexFormat.of().parseHex(slot.keyHex()), value);
    if (held.keySchema() != null) {
      record.headers().add(held.keySchema());
    }
    return record;
  }
}
