package dev.rampline.heuristics.encoding;

import dev.rampline.model.Case;
import dev.rampline.model.Weights;

/** What one candidate comes to. Rates are added once for each interval in which they hold. */
final class Totals {
  /** Added to the fitness of any candidate that breaks a limit, so that all others beat it. */
  static final double INFEASIBLE = 1e14;

  /** For each MW, MWth, MWh, MVAr or unit of water, so that smaller breaches rank higher. */
  private static final double BREACH_PRICE = 1e4;

  /** A tenth of the evaluator's tolerance: rounding is forgiven, but cannot be exploited. */
  private static final double NEGLIGIBLE = 1e-5;

  double costPerHour;
  double emissionPerHour;
  double lossMw;
  double voltageDeviation;
  double lIndex;
  private double breach;

  void breach(double amount) {
    if (amount > NEGLIGIBLE) {
      breach += amount;
    }
  }

  /** Makes the rates so far count for a share of an interval. */
  void prorate(double share) {
    costPerHour *= share;
    emissionPerHour *= share;
    lossMw *= share;
    voltageDeviation *= share;
    lIndex *= share;
  }

  double fitness(Case system) {
    Weights weights = system.objective();
    double perHour =
        weights.cost() * costPerHour
            + weights.emission() * emissionPerHour
            + weights.loss() * lossMw;
    double objective =
        system.hours() * perHour
            + weights.voltageDeviation() * voltageDeviation
            + weights.lIndex() * lIndex;
    return breach == 0 ? objective : INFEASIBLE + objective + BREACH_PRICE * breach;
  }
}
