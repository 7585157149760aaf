package dev.rampline.streams;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps live gates open after a task has been away, until it has read the input that waited for it.
 * It has been away if it has just started, has stalled, or cannot reach the cluster.
 */
final class CatchUp {
  /** The plant cannot wait for all of a long backlog. */
  static final Duration LONGEST = Duration.ofSeconds(20);

  private static final Duration STALL = Duration.ofSeconds(5);

  /** With no watch, the input counts as read once none has come for this long. */
  private static final Duration QUIET = Duration.ofSeconds(2);

  private final @Nullable InputWatch watch;
  private Instant seenAt;
  private Instant heardAt;
  private Instant backAt;
  private @Nullable BooleanSupplier allRead;
  private boolean cutOff;

  /**
   * For a task that has just started.
   *
   * @param overdue whether a gate passed while it was not running
   */
  CatchUp(@Nullable InputWatch watch, boolean overdue, Instant now) {
    this.watch = watch;
    seenAt = now;
    heardAt = now;
    backAt = now;
    if (watch != null) {
      allRead = watch.mark();
    } else if (overdue) {
      allRead = () -> seenAt.isAfter(heardAt.plus(QUIET));
    }
  }

  /** Notes that a record has come. */
  void heard(Instant now) {
    heardAt = now;
  }

  /** Notes the time, and says whether gates are to stay open. */
  boolean holdsAt(Instant now) {
    if (watch != null) {
      boolean wasAway = cutOff || now.isAfter(seenAt.plus(STALL));
      cutOff = !watch.isConnected();
      if (wasAway && !cutOff) {
        backAt = now;
        allRead = watch.mark();
      }
    }
    seenAt = now;
    return cutOff || (isReading() && now.isBefore(backAt.plus(LONGEST)));
  }

  /** Whether some of what waited is still unread. */
  boolean isReading() {
    if (allRead != null && allRead.getAsBoolean()) {
      allRead = null;
    }
    return allRead != null;
  }
}
