package dev.rampline.dispatch.support;

import dev.rampline.model.SolveOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Counts a search's work, so that it stops at the same place on any machine, and watches the clock.
 */
public final class Effort {
  /** How long past a deadline the first schedule may take, since there must always be one. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private static final Duration LONGEST = Duration.ofDays(365);

  private final long startNanos;
  private final long deadlineNanos;
  private final boolean openEnded;
  private long work;

  public Effort(SolveOptions options, long startNanos) {
    this.startNanos = startNanos;
    openEnded = options.timeLimit() != null;
    deadlineNanos = Math.min(nanos(options.deadline()), nanos(options.timeLimit()));
  }

  private static long nanos(@Nullable Duration limit) {
    return (limit == null || limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
  }

  /** Counts work, in units of about one multiplication. */
  public void spend(long amount) {
    work += amount;
  }

  public long spent() {
    return work;
  }

  /** Whether the search goes on until its time is up, rather than for the usual work. */
  public boolean isOpenEnded() {
    return openEnded;
  }

  public boolean isPastDeadline() {
    return System.nanoTime() - startNanos >= deadlineNanos;
  }

  public boolean isOverdue() {
    return System.nanoTime() - startNanos >= deadlineNanos + GRACE_NANOS;
  }
}
