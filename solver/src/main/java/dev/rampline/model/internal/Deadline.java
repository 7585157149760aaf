package dev.rampline.model.internal;

import dev.rampline.model.SolveOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When one thread's time for a solve is up. An interrupt of that thread brings it forward to the
 * moment it is noticed, and the thread stays interrupted.
 */
public final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(365);

  private final long startNanos;
  private long allowedNanos;

  /** With null for {@code allowed}, only an interrupt ends the time. */
  public Deadline(@Nullable Duration allowed, long startNanos) {
    this.startNanos = startNanos;
    allowedNanos = nanos(allowed);
  }

  /** The earlier of the options' deadline and time limit. */
  public static Deadline of(SolveOptions options, long startNanos) {
    return new Deadline(
        Duration.ofNanos(Math.min(nanos(options.deadline()), nanos(options.timeLimit()))),
        startNanos);
  }

  public boolean hasPassed() {
    return hasPassedBy(0);
  }

  public boolean hasPassedBy(long graceNanos) {
    long elapsedNanos = elapsedNanos();
    return elapsedNanos - graceNanos >= allowedNanos;
  }

  /** Whether this share of the time allowed is over. */
  public boolean hasSpent(double share) {
    long elapsedNanos = elapsedNanos();
    return elapsedNanos >= share * allowedNanos;
  }

  private long elapsedNanos() {
    long elapsedNanos = System.nanoTime() - startNanos;
    if (Thread.currentThread().isInterrupted()) {
      allowedNanos = Math.min(allowedNanos, elapsedNanos);
    }
    return elapsedNanos;
  }

  private static long nanos(@Nullable Duration limit) {
    if (limit == null || limit.compareTo(LONGEST) > 0) {
      return LONGEST.toNanos();
    }
    return limit.isNegative() ? 0 : limit.toNanos();
  }
}
