package dev.rampline.model;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How hard a solver tries, and from where. Without time limits a solve repeats exactly for a seed.
 */
public final class SolveOptions {
  public static final SolveOptions DEFAULT = new SolveOptions(1, null, null, List.of());
  private final long seed;
  private final @Nullable Duration deadline;
  private final @Nullable Duration timeLimit;
  private final List<Interval> warmStart;

  private SolveOptions(
      long seed,
      @Nullable Duration deadline,
      @Nullable Duration timeLimit,
      List<Interval> warmStart) {
    this.seed = seed;
    this.deadline = deadline;
    this.timeLimit = timeLimit;
    this.warmStart = List.copyOf(warmStart);
  }

  public SolveOptions withSeed(long value) {
    return new SolveOptions(value, deadline, timeLimit, warmStart);
  }

  /**
   * Cuts the usual effort short after this long, and returns the best schedule so far. The first
   * schedule may take a second longer. Interrupting the solving thread has the same effect at once,
   * and leaves it interrupted.
   */
  public SolveOptions withDeadline(Duration value) {
    return new SolveOptions(seed, value, timeLimit, warmStart);
  }

  /** Keeps improving for this long, on all cores, instead of stopping at the usual effort. */
  public SolveOptions withTimeLimit(Duration value) {
    return new SolveOptions(seed, deadline, value, warmStart);
  }

  /**
   * Starts from an earlier plan whose first interval is the problem's first. It may be shorter than
   * the problem, and need not be feasible.
   */
  public SolveOptions withWarmStart(List<Interval> plan) {
    return new SolveOptions(seed, deadline, timeLimit, plan);
  }

  public long seed() {
    return seed;
  }

  public @Nullable Duration deadline() {
    return deadline;
  }

  public @Nullable Duration timeLimit() {
    return timeLimit;
  }

  public List<Interval> warmStart() {
    return warmStart;
  }
}
