package dev.rampline.evaluation;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Shortfall;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one definition of what a schedule costs and which limits it must keep. */
public final class Evaluator {
  private static final int MAX_SHORTFALL_WARNINGS = 20;
  private static final double BOUND_TOLERANCE = 1e-6;

  private Evaluator() {}

  /**
   * Recomputes every total and checks every limit, from the decisions alone.
   *
   * @throws BadInputException if there is not one interval for each of the problem's
   */
  public static Evaluation evaluate(Problem problem, List<Interval> intervals) {
    return review(problem, intervals).evaluation();
  }

  /**
   * Makes a solver's decisions a schedule: fills in volumes and stored energy, and lists each
   * broken soft limit as a shortfall.
   *
   * @param lowerBound dropped if the objective disproves it
   * @throws IllegalStateException if any other limit is broken, which is a fault of the solver
   */
  public static Schedule certify(
      Problem problem, List<Interval> intervals, @Nullable Double lowerBound, double solveMillis) {
    Review review = review(problem, intervals);
    Evaluation evaluation = review.evaluation();
    List<Shortfall> shortfalls = new ArrayList<>();
    List<String> warnings = new ArrayList<>(evaluation.warnings());
    for (Violation violation : evaluation.violations()) {
      if (!violation.soft()) {
        throw new IllegalStateException(
            "the schedule for "
                + problem.system().name()
                + " breaks a limit: "
                + violation.describe());
      }
      shortfalls.add(
          new Shortfall(
              violation.interval(), violation.unit(), violation.what(), violation.amount()));
      if (shortfalls.size() <= MAX_SHORTFALL_WARNINGS) {
        warnings.add(violation.describe() + ImbalanceCause.of(violation, problem, intervals));
      }
    }
    if (shortfalls.size() > MAX_SHORTFALL_WARNINGS) {
      warnings.add("and " + (shortfalls.size() - MAX_SHORTFALL_WARNINGS) + " more shortfalls");
    }
    if (!Double.isFinite(evaluation.objective())) {
      throw new IllegalStateException(
          "the schedule for " + problem.system().name() + " has no finite objective");
    }
    return new Schedule(
        problem.system().name(),
        shortfalls.isEmpty() ? Schedule.Status.FEASIBLE : Schedule.Status.INFEASIBLE,
        shortfalls,
        warnings,
        problem.system().objective(),
        evaluation.objective(),
        evaluation.cost(),
        evaluation.emission(),
        credible(lowerBound, evaluation.objective()),
        solveMillis,
        review.withLevels(intervals));
  }

  private static Review review(Problem problem, List<Interval> intervals) {
    if (intervals.size() != problem.series().length()) {
      throw new BadInputException(
          "the schedule has "
              + intervals.size()
              + " intervals, but the case has "
              + problem.series().length());
    }
    Case system = problem.system();
    Ledger ledger = new Ledger(problem, intervals);
    system.thermal().forEach(unit -> GeneratorRules.apply(unit, ledger));
    system.chp().forEach(unit -> GeneratorRules.apply(unit, ledger));
    system.boilers().forEach(unit -> BalanceRules.apply(unit, ledger));
    system.wind().forEach(unit -> RenewableRules.apply(unit, ledger));
    system.solar().forEach(unit -> RenewableRules.apply(unit, ledger));
    Map<String, double[]> volume = HydroRules.apply(ledger);
    Map<String, double[]> storedMwh = StorageRules.apply(ledger);
    BalanceRules.apply(ledger);
    return new Review(ledger.close(), volume, storedMwh);
  }

  private static @Nullable Double credible(@Nullable Double bound, double objective) {
    if (bound == null
        || !Double.isFinite(bound)
        || bound > objective + BOUND_TOLERANCE * Math.max(1, Math.abs(objective))) {
      return null;
    }
    return Math.min(bound, objective);
  }

  /** An evaluation, with the levels of reservoirs and stores that it found on the way. */
  private record Review(
      Evaluation evaluation, Map<String, double[]> volume, Map<String, double[]> storedMwh) {
    List<Interval> withLevels(List<Interval> intervals) {
      List<Interval> filled = new ArrayList<>(intervals.size());
      for (int t = 0; t < intervals.size(); t++) {
        filled.add(
            intervals.get(t).toBuilder().volume(at(volume, t)).storedMwh(at(storedMwh, t)).build());
      }
      return filled;
    }

    private static Map<String, Double> at(Map<String, double[]> levels, int t) {
      Map<String, Double> byUnit = new LinkedHashMap<>();
      for (Map.Entry<String, double[]> unit : levels.entrySet()) {
        byUnit.put(unit.getKey(), unit.getValue()[t]);
      }
      return byUnit;
    }
  }
}
