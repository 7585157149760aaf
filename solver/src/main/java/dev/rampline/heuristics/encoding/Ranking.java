package dev.rampline.heuristics.encoding;

import dev.rampline.model.Problem;
import dev.rampline.model.kinds.SystemSize;

/**
 * Orders candidates at any scale of power and money. One that keeps every limit ranks by its
 * objective and beats all others. Those rank by their objective plus 1 for each tolerance of
 * breach, which is 10,000 for each MW in a large system.
 */
final class Ranking {
  /** Above any objective. A power of two, so that multiplying by it keeps the order. */
  private static final double INFEASIBLE = 0x1p400;

  /** Keeps a penalised objective positive. */
  private static final double OFFSET = 1e14;

  /** Tolerances shrink below this size, so a smaller system's objective is magnified to match. */
  private static final double FULL_SIZE_MW = 100;

  /** For each MWh of peak demand: well below the price of a breach, and above that of fuel. */
  private static final double ORDINARY_PRICE = 1e3;

  /** Slows the growth past that, so that a change of 1% weighs about what it would in dollars. */
  private static final double DAMPING = 0.01;

  private final double magnification;
  private final double ordinaryObjective;

  Ranking(Problem problem) {
    double sizeMw = SystemSize.of(problem.system()).mw();
    double hours = problem.series().length() * problem.system().hours();
    magnification = Math.max(1, FULL_SIZE_MW / sizeMw);
    ordinaryObjective = ORDINARY_PRICE * magnification * sizeMw * hours;
  }

  static boolean isFeasible(double fitness) {
    return fitness < INFEASIBLE;
  }

  /** Lower is better. */
  double fitness(double objective, double breachInTolerances) {
    if (breachInTolerances == 0) {
      return objective;
    }
    double penalised = damped(magnification * objective) + breachInTolerances;
    return INFEASIBLE * Math.max(1, OFFSET + penalised);
  }

  /** Grows only as its logarithm past the ordinary, or in rupiah it would pay to shed load. */
  private double damped(double objective) {
    double ratio = Math.abs(objective) / ordinaryObjective;
    return ratio <= 1
        ? objective
        : Math.copySign(ordinaryObjective * (1 + DAMPING * Math.log(ratio)), objective);
  }
}
