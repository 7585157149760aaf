package dev.rampline.app.kafka;

import dev.rampline.app.kafka.GroupOffsets.Range;
import java.util.ArrayDeque;
import java.util.Deque;

/** Which offsets hold a committed record, in the stretch of one partition that has been read. */
final class RecordOffsets {
  /** Bounds the memory, should every record have a transaction of its own. */
  private static final int MOST_RUNS = 100_000;

  private final Deque<Range> runs = new ArrayDeque<>();
  private long knownFrom;
  private long knownTo;

  /** Forgets what lies before an offset. If that is outside the stretch, a new one begins there. */
  void startAt(long offset) {
    if (offset < knownFrom || offset > knownTo) {
      runs.clear();
      knownTo = offset;
    }
    knownFrom = offset;
    while (!runs.isEmpty() && runs.getFirst().to() <= offset) {
      runs.removeFirst();
    }
  }

  /** Extends the stretch up to and with a record. */
  void add(long offset) {
    boolean follows = !runs.isEmpty() && runs.getLast().to() == offset;
    runs.addLast(new Range(follows ? runs.removeLast().from() : offset, offset + 1));
    knownTo = offset + 1;
  }

  /** Extends the stretch over offsets that hold no record. */
  void skipTo(long offset) {
    knownTo = Math.max(knownTo, offset);
  }

  long knownTo() {
    return knownTo;
  }

  boolean isFull() {
    return runs.size() >= MOST_RUNS;
  }

  boolean hasRecords() {
    return !runs.isEmpty();
  }

  /** The records before an offset. Past the stretch, every offset is taken for one. */
  long countBefore(long end) {
    long count = Math.max(0, end - knownTo);
    for (Range run : runs) {
      count += Math.max(0, Math.min(run.to(), end) - Math.max(run.from(), knownFrom));
    }
    return count;
  }
}
