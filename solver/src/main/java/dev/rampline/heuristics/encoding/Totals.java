package dev.rampline.heuristics.encoding;

import dev.rampline.model.Case;
import dev.rampline.model.Weights;

/** What one candidate comes to. Rates are added once for each interval in which they hold. */
final class Totals {
  /** The share of the evaluator's tolerance that is forgiven as rounding, too small to exploit. */
  private static final double NEGLIGIBLE = 0.1;

  double costPerHour;
  double emissionPerHour;
  double lossMw;
  double voltageDeviation;
  double lIndex;
  private final double toleranceMw;
  private double breach;

  Totals(double toleranceMw) {
    this.toleranceMw = toleranceMw;
  }

  /** Books how far a limit in MW, MWth or MWh is passed. */
  void breach(double amount) {
    breach(amount, toleranceMw);
  }

  /** The same for a limit that the evaluator holds to a tolerance of its own. */
  void breach(double amount, double tolerance) {
    if (amount > NEGLIGIBLE * tolerance) {
      breach += amount / tolerance;
    }
  }

  /** The sum of the breaches, each in its own tolerances, so that power and water compare. */
  double breachInTolerances() {
    return breach;
  }

  /** Makes the rates so far count for a share of an interval. */
  void prorate(double share) {
    costPerHour *= share;
    emissionPerHour *= share;
    lossMw *= share;
    voltageDeviation *= share;
    lIndex *= share;
  }

  double objective(Case system) {
    Weights weights = system.objective();
    double perHour =
        weights.cost() * costPerHour
            + weights.emission() * emissionPerHour
            + weights.loss() * lossMw;
    return system.hours() * perHour
        + weights.voltageDeviation() * voltageDeviation
        + weights.lIndex() * lIndex;
  }
}
