package dev.rampline.dispatch.search;

import dev.rampline.dispatch.steps.Lattice;
import dev.rampline.dispatch.steps.Placement;
import dev.rampline.dispatch.steps.ResidualDemand;
import java.util.Arrays;
import java.util.List;

/**
 * What one residual demand says any way through a lattice costs: a constant, plus each placement's
 * cost, plus a penalty for using more or less stored worth than there is. Far from its guide it is
 * too low.
 */
final class Estimate {
  /** By interval and placement. */
  final double[][] cost;

  final double[][] storedUsed;
  final double constant;

  /**
   * The price of each unit of stored worth that a cycle overdraws or leaves over, beyond its own
   * value.
   */
  record Penalty(double over, double under, Cycles cycles) {
    double of(double[] usedByCycle) {
      return Arrays.stream(usedByCycle).map(this::of).sum();
    }

    double of(double storedUsed) {
      return storedUsed > 0 ? over * storedUsed : -under * storedUsed;
    }
  }

  /**
   * An estimate that is exact for one known path.
   *
   * @param stiffness the cost, per squared change of stored worth, of what the supply curves leave
   *     out: falling heads, full reservoirs and rising losses
   */
  Estimate(
      Lattice lattice,
      ResidualDemand residual,
      List<double[]> known,
      double knownCost,
      Penalty penalty,
      double stiffness) {
    cost = new double[lattice.length()][];
    storedUsed = new double[lattice.length()][];
    double sum = 0;
    double[] used = new double[penalty.cycles().count()];
    for (int t = 0; t < cost.length; t++) {
      Placement own = Placement.near(residual, t, known.get(t), 0);
      sum += own.cost;
      used[penalty.cycles().of(t)] += own.storedUsed;
      cost[t] = new double[lattice.layer(t).size()];
      storedUsed[t] = new double[cost[t].length];
      for (int n = 0; n < cost[t].length; n++) {
        Placement other = Placement.near(residual, t, lattice.layer(t).get(n).mw, 0);
        double extra =
            stiffness * (other.storedUsed - own.storedUsed) * (other.storedUsed - own.storedUsed);
        cost[t][n] = other.cost + extra;
        storedUsed[t][n] = other.storedUsed + extra;
      }
    }
    constant = knownCost - sum - penalty.of(used);
  }
}
