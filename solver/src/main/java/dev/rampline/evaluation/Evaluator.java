package dev.rampline.evaluation;

import dev.rampline.evaluation.causes.ImbalanceCause;
import dev.rampline.model.BadInputException;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Shortfall;
import dev.rampline.model.kinds.ScheduleExtras;
import java.util.ArrayList;
import java.util.List;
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
    return review(problem, intervals).close();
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
    Ledger ledger = review(problem, intervals);
    Evaluation evaluation = ledger.close();
    List<Interval> withLevels = ledger.intervalsWithLevels();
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
        warnings.add(violation.describe() + ImbalanceCause.of(violation, problem, withLevels));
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
        credible(lowerBound, evaluation.objective(), roundingOf(ledger)),
        solveMillis,
        withLevels,
        new ScheduleExtras(BudgetRules.uses(problem, intervals)));
  }

  private static Ledger review(Problem problem, List<Interval> intervals) {
    if (intervals.size() != problem.series().length()) {
      throw new BadInputException(
          "the schedule has "
              + intervals.size()
              + " intervals, but the case has "
              + problem.series().length());
    }
    Ledger ledger = new Ledger(problem, intervals);
    FleetRules.apply(ledger);
    BalanceRules.apply(ledger);
    ReserveRules.apply(ledger);
    BudgetRules.apply(ledger);
    return ledger;
  }

  /** What rounding may take off an objective that is itself near 0. */
  private static double roundingOf(Ledger ledger) {
    return BOUND_TOLERANCE * ledger.problem().system().unservedCost() * ledger.tolerance();
  }

  private static @Nullable Double credible(
      @Nullable Double bound, double objective, double rounding) {
    if (bound == null
        || !Double.isFinite(bound)
        || bound > objective + BOUND_TOLERANCE * Math.abs(objective) + rounding) {
      return null;
    }
    return Math.min(bound, objective);
  }
}
