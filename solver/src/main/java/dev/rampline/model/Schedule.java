package dev.rampline.model;

import dev.rampline.model.kinds.ScheduleExtras;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The decisions for a run of intervals, with their totals.
 *
 * @param lowerBound no feasible schedule has a lower objective; null where there is no proof
 * @param extras not API; {@link #budgets} gives these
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
    List<Interval> intervals,
    ScheduleExtras extras) {
  /** Less is what a solver leaves of 0, and a cost of 0 over a bound of -1e-8 is no gap. */
  private static final double LEAST_OBJECTIVE = 1e-6;

  public Schedule {
    shortfalls = List.copyOf(shortfalls);
    warnings = List.copyOf(warnings);
    intervals = List.copyOf(intervals);
  }

  /** A schedule of a case that has no budgets. */
  public Schedule(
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
    this(
        caseName,
        status,
        shortfalls,
        warnings,
        weights,
        objective,
        cost,
        emission,
        lowerBound,
        solveMillis,
        intervals,
        ScheduleExtras.NONE);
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
    double size = Math.max(Math.abs(objective), Math.abs(lowerBound));
    return lowerBound >= objective || size < LEAST_OBJECTIVE
        ? 0
        : 100 * (objective - lowerBound) / size;
  }

  /** By budget id. */
  public Map<String, Budget.Use> budgets() {
    return extras.budgets();
  }

  /** Not API. */
  public Schedule withBudgets(Map<String, Budget.Use> value) {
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
        solveMillis,
        intervals,
        new ScheduleExtras(value));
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
        intervals,
        extras);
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
        intervals,
        extras);
  }
}
