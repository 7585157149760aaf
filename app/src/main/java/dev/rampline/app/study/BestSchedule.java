package dev.rampline.app.study;

import dev.rampline.model.Schedule;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best schedule of trials that end in any order, so that the others need not be held. A
 * feasible one beats any other, and the lowest seed wins a tie.
 */
final class BestSchedule {
  private record Entry(long seed, Schedule schedule) {}

  private static final Comparator<Entry> BEST_FIRST =
      Comparator.comparing((Entry entry) -> !entry.schedule().shortfalls().isEmpty())
          .thenComparingDouble(entry -> entry.schedule().objective())
          .thenComparingLong(Entry::seed);

  private @Nullable Entry best;

  synchronized void offer(long seed, Schedule schedule) {
    Entry entry = new Entry(seed, schedule);
    if (best == null || BEST_FIRST.compare(entry, best) < 0) {
      best = entry;
    }
  }

  /** At least one must have been offered. */
  synchronized Schedule get() {
    return Objects.requireNonNull(best).schedule();
  }
}
