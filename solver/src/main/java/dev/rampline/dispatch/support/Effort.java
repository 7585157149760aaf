package dev.rampline.dispatch.support;

import dev.rampline.model.SolveOptions;
import dev.rampline.model.internal.Deadline;
import dev.rampline.numerics.OutOfTime;

/**
 * Counts a search's work, so that it stops at the same place on any machine, and watches the clock.
 */
public final class Effort {
  /** How long past a deadline the first schedule may take, since there must always be one. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private static final long FINISHING_NANOS = 100_000_000;

  private final Deadline deadline;
  private final boolean openEnded;

  /**
   * The share of the time after which work is overdue, for work that can be done without; else NaN.
   */
  private final double share;

  private long graceNanos = GRACE_NANOS;
  private long work;

  public Effort(SolveOptions options, long startNanos) {
    this(Deadline.of(options, startNanos), options.timeLimit() != null, Double.NaN);
  }

  private Effort(Deadline deadline, boolean openEnded, double share) {
    this.deadline = deadline;
    this.openEnded = openEnded;
    this.share = share;
  }

  /**
   * An effort for work that must leave time for a schedule: it is overdue after a share of the
   * time.
   */
  public Effort upTo(double shareOfTime) {
    return new Effort(deadline, openEnded, shareOfTime);
  }

  /** An effort with the same deadline, that stops after the usual work. */
  public Effort usual() {
    return openEnded ? new Effort(deadline, false, share) : this;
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
    return deadline.hasPassed();
  }

  /** Whether even the work in hand must be dropped. */
  public boolean isOverdue() {
    return Double.isNaN(share) ? deadline.hasPassedBy(graceNanos) : deadline.hasSpent(share);
  }

  /** Abandons the work in hand, by {@link OutOfTime}, if it is overdue. */
  public void stopIfOverdue() {
    OutOfTime.throwIf(isOverdue());
  }

  /** Whether work that only refines a guess should end; sooner while there is no schedule yet. */
  public boolean isPastRefining() {
    return graceNanos > 0 ? deadline.hasSpent(0.5) : deadline.hasPassed();
  }

  /** There is a schedule to return, so from now on nothing runs past the deadline. */
  public void endGrace() {
    graceNanos = 0;
  }

  /**
   * Lets the best schedule's ties and prices be settled, though the search has used all its time.
   */
  public void allowFinishing() {
    graceNanos = Math.max(graceNanos, FINISHING_NANOS);
  }
}
