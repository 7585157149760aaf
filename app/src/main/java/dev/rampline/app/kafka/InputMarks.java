package dev.rampline.app.kafka;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The marks that the group has yet to pass: first in the input topics, then in the repartition
 * topic. Any thread may add one; one thread advances them.
 */
final class InputMarks {
  /** Past this many, new marks share one that is placed later, which is never too early. */
  private static final int MOST_IN_INPUTS = 64;

  private final Subscription subscription;
  private final GroupOffsets offsets;
  private final RecordCounter records;
  private final Deque<Mark> inInputs = new ArrayDeque<>();
  private final Deque<Mark> inRepartition = new ArrayDeque<>();

  /** Shared by all who ask before the ends are next looked up. */
  private @Nullable Mark asked;

  /** No longer shared, but the ends have yet to be looked up. */
  private @Nullable Mark unplaced;

  private static final class Mark {
    private Map<TopicPartition, Long> ends = Map.of();
    private volatile boolean passed;
  }

  InputMarks(Subscription subscription, GroupOffsets offsets, RecordCounter records) {
    this.subscription = subscription;
    this.offsets = offsets;
    this.records = records;
  }

  synchronized BooleanSupplier add() {
    Mark mark = asked == null ? new Mark() : asked;
    asked = mark;
    return () -> mark.passed;
  }

  synchronized boolean anyOpen() {
    return asked != null || unplaced != null || !inInputs.isEmpty() || !inRepartition.isEmpty();
  }

  /** If the cluster fails it, no mark is lost, so call it again. */
  void advance() {
    place();
    Map<TopicPartition, Long> committed = offsets.committed();
    Map<TopicPartition, Long> repartitionEnds = null;
    while (!inInputs.isEmpty() && isReached(inInputs.getFirst(), committed)) {
      if (repartitionEnds == null) {
        // Uncommitted too: a transaction's offsets can show before its records do.
        repartitionEnds =
            ends(List.of(subscription.repartition()), IsolationLevel.READ_UNCOMMITTED);
      }
      inInputs.getFirst().ends = repartitionEnds;
      inRepartition.addLast(inInputs.removeFirst());
    }
    while (!inRepartition.isEmpty() && isReached(inRepartition.getFirst(), committed)) {
      inRepartition.removeFirst().passed = true;
    }
  }

  private void place() {
    if (unplaced == null && inInputs.size() < MOST_IN_INPUTS) {
      unplaced = takeAsked();
    }
    Mark mark = unplaced;
    if (mark != null) {
      // Only what can be read, or a producer's open transaction would hold up every gate.
      mark.ends = ends(subscription.inputs(), IsolationLevel.READ_COMMITTED);
      inInputs.addLast(mark);
      unplaced = null;
    }
  }

  private synchronized @Nullable Mark takeAsked() {
    Mark mark = asked;
    asked = null;
    return mark;
  }

  private Map<TopicPartition, Long> ends(List<String> topics, IsolationLevel isolation) {
    return offsets.ends(offsets.partitionsOf(topics), isolation);
  }

  private boolean isReached(Mark mark, Map<TopicPartition, Long> committed) {
    return records.holdNoRecord(offsets.unread(committed, mark.ends));
  }
}
