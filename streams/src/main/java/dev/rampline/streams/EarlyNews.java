package dev.rampline.streams;

import dev.rampline.streams.store.Envelope;
import dev.rampline.streams.store.StoreSection;
import dev.rampline.streams.store.StoredQueue;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** News for systems that are not defined, held a while in case the definition is just behind it. */
final class EarlyNews {
  static final Duration PATIENCE = Duration.ofMinutes(2);
  static final int MAX_RECORDS = 10_000;

  private static final long MAX_BYTES = 64L << 20;

  private final StoreSection section;
  private final Map<String, StoredQueue> bySystem = new HashMap<>();
  private int records;
  private long bytes;

  EarlyNews(StoreSection section) {
    this.section = section;
    section.names().forEach(system -> bySystem.put(system, new StoredQueue(section.under(system))));
    records = bySystem.values().stream().mapToInt(StoredQueue::size).sum();
    bytes = bySystem.values().stream().mapToLong(StoredQueue::bytes).sum();
  }

  /** Returns false if there is no room. */
  boolean hold(String system, byte[] envelope, Instant now) {
    if (records >= MAX_RECORDS || bytes >= MAX_BYTES) {
      return false;
    }
    bySystem.computeIfAbsent(system, id -> new StoredQueue(section.under(id))).add(now, envelope);
    records++;
    bytes += envelope.length;
    return true;
  }

  /** Takes out a system's news, in order of arrival. */
  List<Envelope> release(String system) {
    StoredQueue queue = bySystem.remove(system);
    return queue == null ? List.of() : taken(queue.takeAll());
  }

  /** Takes out the news that has waited too long, and hands each over with its system's id. */
  void expire(Instant now, BiConsumer<String, Envelope> expired) {
    bySystem.forEach(
        (system, queue) ->
            taken(queue.takeUpTo(now.minus(PATIENCE)))
                .forEach(envelope -> expired.accept(system, envelope)));
    bySystem.values().removeIf(queue -> queue.size() == 0);
  }

  private List<Envelope> taken(List<byte[]> envelopes) {
    records -= envelopes.size();
    bytes -= envelopes.stream().mapToLong(envelope -> envelope.length).sum();
    return envelopes.stream().map(Envelope::of).toList();
  }
}
