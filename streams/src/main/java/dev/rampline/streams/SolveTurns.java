package dev.rampline.streams;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Keeps transactions short when solves are slow or many are due. The tasks of a stream thread share
 * one transaction, so they share one allowance of solving for each pass of the thread's loop
 * (process, punctuate, commit). Once it is spent the rest wait for a later pass, each in its turn.
 */
final class SolveTurns {
  private static final long ALLOWANCE_NANOS = Duration.ofMillis(500).toNanos();
  private static final ThreadLocal<SolveTurns> OF_THREAD = ThreadLocal.withInitial(SolveTurns::new);

  private final Set<Object> waiting = new LinkedHashSet<>();
  private final Set<Object> punctuated = new HashSet<>();
  private long spentNanos;

  static SolveTurns ofThisThread() {
    return OF_THREAD.get();
  }

  /** A record after a punctuation belongs to the next pass. */
  void processing() {
    if (!punctuated.isEmpty()) {
      beginPass();
    }
  }

  /** So does a task's second punctuation. */
  void punctuating(Object task) {
    if (punctuated.contains(task)) {
      beginPass();
    }
    punctuated.add(task);
  }

  /** Whether the task may solve now. If not, it keeps its place in the queue. */
  boolean take(Object task) {
    waiting.add(task);
    return spentNanos < ALLOWANCE_NANOS && waiting.iterator().next().equals(task);
  }

  void spend(Object task, long nanos) {
    spentNanos += nanos;
    if (spentNanos >= ALLOWANCE_NANOS) {
      leave(task);
    }
  }

  void leave(Object task) {
    waiting.remove(task);
  }

  private void beginPass() {
    punctuated.clear();
    spentNanos = 0;
  }
}
