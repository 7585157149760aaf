package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.units.common.WeightedCost;
import dev.rampline.evaluation.Outages;
import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Storage;

/** What a store may give, at what cost, and what it may take in one interval. */
record StoragePower(WeightedCost cost, Range charging) {
  /** By interval. A run of intervals that are alike shares one, and so its table of slopes. */
  static StoragePower[] of(Problem problem, Storage unit) {
    StoragePower[] powers = new StoragePower[problem.series().length()];
    for (int t = 0; t < powers.length; t++) {
      powers[t] = t > 0 && isAsBefore(problem, unit.id(), t) ? powers[t - 1] : in(problem, unit, t);
    }
    return powers;
  }

  Range netMw() {
    return new Range(cost.minMw - charging.max(), cost.maxMw - charging.min());
  }

  private static boolean isAsBefore(Problem problem, String id, int t) {
    return problem.capMw(id, t) == problem.capMw(id, t - 1)
        && problem.series().isAvailable(id, t) == problem.series().isAvailable(id, t - 1);
  }

  private static StoragePower in(Problem problem, Storage unit, int t) {
    Storage standing = Outages.standing(unit, problem.series(), t);
    return new StoragePower(
        new WeightedCost(
            OutputCosts.of(standing), problem.system().objective(), problem.capMw(unit.id(), t)),
        new Range(Math.max(0, -standing.maxMw()), Math.max(0, -standing.minMw())));
  }
}
