package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.pricing.Multipliers;
import dev.rampline.dispatch.commitment.pricing.PricedRuns;
import dev.rampline.dispatch.support.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * By how much a machine's runs fall short of its best ones at the convex-hull prices. A commitment
 * costs at least the bound plus all its regrets, so they rule out most moves before any dispatch.
 */
public final class Regrets {
  private final List<Machine> machines;
  private final PricedRuns[] priced;
  private final double[] least;

  public Regrets(List<Machine> machines, Multipliers prices) {
    this.machines = machines;
    priced = new PricedRuns[machines.size()];
    Arrays.setAll(priced, prices::offeredTo);
    least = new double[priced.length];
    Arrays.setAll(least, i -> of(i, priced[i].best()));
  }

  double of(int machine, Runs runs) {
    return machines.get(machine).duty.costOf(runs)
        + priced[machine].netCostOf(runs)
        - least[machine];
  }

  public double total(Runs[] commitment) {
    return IntStream.range(0, commitment.length).mapToDouble(i -> of(i, commitment[i])).sum();
  }
}
