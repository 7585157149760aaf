package dev.rampline.streams;

import static java.util.Objects.requireNonNull;

import dev.rampline.streams.store.Envelope;
import dev.rampline.streams.store.StoreSection;
import dev.rampline.streams.store.StoredQueue;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Records that wait, in order, for their system: because it is being solved, or because it is not
 * defined and its definition may be just behind them.
 */
final class Inbox {
  /** How long a record waits for a definition. */
  static final Duration PATIENCE = Duration.ofMinutes(2);

  static final int MAX_RECORDS = 250_000;
  static final int MAX_SYSTEMS = 10_000;
  private static final long MAX_BYTES = 256L << 20;

  /** Keeps a transaction short. */
  private static final int MOST_EXPIRED_AT_ONCE = 10_000;

  private final StoreSection section;
  private final Map<String, StoredQueue> bySystem = new HashMap<>();
  private int records;
  private long bytes;

  Inbox(StoreSection section) {
    this.section = section;
    section.names().forEach(system -> bySystem.put(system, new StoredQueue(section.under(system))));
    records = bySystem.values().stream().mapToInt(StoredQueue::size).sum();
    bytes = bySystem.values().stream().mapToLong(StoredQueue::bytes).sum();
  }

  /** Each system that is defined has room of its own. */
  boolean hasRoomFor(String system) {
    StoredQueue queue = bySystem.get(system);
    return queue == null || (queue.size() < MAX_RECORDS && queue.bytes() < MAX_BYTES);
  }

  /** Those that are not share theirs. */
  boolean hasRoomForUnknown(String system) {
    return records < MAX_RECORDS
        && bytes < MAX_BYTES
        && (has(system) || bySystem.size() < MAX_SYSTEMS);
  }

  void add(String system, byte[] envelope, Instant now) {
    bySystem
        .computeIfAbsent(system, id -> new StoredQueue(section.under(id)))
        .append(now, envelope);
    records++;
    bytes += envelope.length;
  }

  boolean has(String system) {
    return bySystem.containsKey(system);
  }

  /** Takes out the first record of a system that {@link #has} one. */
  byte[] take(String system) {
    StoredQueue queue = requireNonNull(bySystem.get(system));
    byte[] envelope = queue.takeFirst();
    if (queue.size() == 0) {
      bySystem.remove(system);
    }
    records--;
    bytes -= envelope.length;
    return envelope;
  }

  /** Takes out what has waited too long for a definition, and hands each over with its system. */
  void expire(Instant now, Predicate<String> isDefined, BiConsumer<String, Envelope> expired) {
    int left = MOST_EXPIRED_AT_ONCE;
    for (String system : bySystem.keySet().stream().filter(isDefined.negate()).toList()) {
      StoredQueue queue = requireNonNull(bySystem.get(system));
      for (;
          left > 0 && queue.size() > 0 && !queue.firstTime().plus(PATIENCE).isAfter(now);
          left--) {
        expired.accept(system, Envelope.of(take(system)));
      }
    }
  }
}
