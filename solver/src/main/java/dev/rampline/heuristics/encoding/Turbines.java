package dev.rampline.heuristics.encoding;

import dev.rampline.evaluation.Outages;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;

/** A hydro plant's power for a discharge, and its discharge for a power, in one interval. */
final class Turbines {
  private static final int BISECTIONS = 45;

  final double minMw;
  final double maxMw;

  /** A derate may leave no way to pass the plant's usual least discharge. */
  final double leastDischarge;

  /** The plant as it stands in the interval. */
  final Hydro plant;

  Turbines(Problem problem, Hydro unit, int t) {
    plant = Outages.standing(unit, problem.series(), t);
    maxMw = Math.min(plant.maxMw(), problem.capMw(plant.id(), t));
    minMw = Math.min(plant.minMw(), maxMw);
    leastDischarge = maxMw < plant.maxMw() ? 0 : plant.minDischarge();
  }

  /** The power at a volume that is {@code head} less {@code drawdown} for each unit discharged. */
  double mw(double head, double drawdown, double discharge) {
    return Math.max(0, plant.output().at(head - drawdown * discharge, discharge));
  }

  /** The discharge that comes nearest to a power, searching up or down from a given one. */
  double dischargeFor(double mw, double head, double drawdown, double from) {
    double missingMw = mw - mw(head, drawdown, from);
    if (missingMw == 0) {
      return from;
    }
    boolean more = missingMw > 0;
    double low = more ? from : leastDischarge;
    double high = more ? plant.maxDischarge() : from;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (mw(head, drawdown, middle) > mw) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // Past its best point a turbine gives less for more water.
    return Math.abs(mw - mw(head, drawdown, low)) < Math.abs(missingMw) ? low : from;
  }
}
