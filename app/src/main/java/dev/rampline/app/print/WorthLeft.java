package dev.rampline.app.print;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What stores and reservoirs hold after a run of decisions, at their {@code finalValue}. */
public final class WorthLeft {
  /** This share of the objective is what rounding leaves when nothing has a final value. */
  private static final double NOISE = 1e-12;

  private WorthLeft() {}

  /** It is the part of the objective that the evaluator's other totals do not account for. */
  public static double of(Problem problem, List<Interval> plan, Evaluation totals) {
    Case system = problem.system();
    Weights weights = system.objective();
    double missingReserveMwh =
        IntStream.range(0, plan.size())
            .mapToDouble(t -> problem.hours(t) * plan.get(t).reserveShortMw())
            .sum();
    double[] terms = {
      weights.cost() * totals.cost(),
      weights.emission() * totals.emission(),
      weights.loss() * totals.lossMwh(),
      weights.voltageDeviation() * totals.voltageDeviation(),
      weights.lIndex() * totals.lIndex(),
      system.unservedCost() * totals.imbalanceMwh(),
      system.reserve().shortfallCost(system.unservedCost()) * missingReserveMwh
    };
    double worth = Arrays.stream(terms).sum() - totals.objective();
    return Math.abs(worth) > NOISE * Arrays.stream(terms).map(Math::abs).sum() ? worth : 0;
  }

  /** A line of a table of totals. */
  public static List<String> cells(double worth) {
    return List.of(
        "left in stores",
        TotalsTable.precise(worth),
        "at their finalValue; the objective is less by this");
  }
}
