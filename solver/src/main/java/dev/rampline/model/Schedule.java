package dev.rampline.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decisions for a run of intervals, with their totals.
 *
 * @param lowerBound no feasible schedule has a lower objective; null where there is no proof
 */
public record Schedule(
    String caseName,
    Status status,
    List<Shortfall> shortfalls,
    List<String> warnings,
    Weights weights,
    double objective,
    double cost,
    double emission,
    @Nullable Double lowerBound,
    double solveMillis,
    List<Interval> intervals) {
  public Schedule {
    shortfalls = List.copyOf(shortfalls);
    warnings = List.copyOf(warnings);
    intervals = List.copyOf(intervals);
  }

  /** A schedule is infeasible when it has shortfalls. */
  public enum Status {
    FEASIBLE,
    INFEASIBLE
  }

  /** How far above the optimum the objective can be, in percent; null without a bound. */
  public @Nullable Double gapPercent() {
    if (lowerBound == null) {
      return null;
    }
    return lowerBound >= objective
        ? 0
        : 100 * (objective - lowerBound) / Math.max(Math.abs(objective), Math.abs(lowerBound));
  }

  public Schedule withSolveMillis(double value) {
    return new Schedule(
        caseName,
        status,
        shortfalls,
        warnings,
        weights,
        objective,
        cost,
        emission,
        lowerBound,
        value,
        intervals);
  }

  /** The same schedule, with these warnings before its own. */
  public Schedule withWarningsFirst(List<String> first) {
    List<String> all = new ArrayList<>(first);
    all.addAll(warnings);
    return new Schedule(
        caseName,
        status,
        shortfalls,
        all,
        weights,
        objective,
        cost,
        emission,
        lowerBound,
        solveMillis,
        intervals);
  }
}
