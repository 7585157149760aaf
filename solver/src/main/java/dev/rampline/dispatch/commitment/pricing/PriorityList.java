package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A cautious commitment that takes no search, for when there is no time for one. */
public final class PriorityList {
  /** The share of the need that is committed on top of it, for the ramps that the list ignores. */
  private static final double MARGIN = 0.1;

  private PriorityList() {}

  /** Takes the machines from the cheapest up, each wherever those before it leave a need. */
  public static Runs[] of(Surroundings around) {
    List<Machine> machines = around.machines;
    double coverMw =
        around.coversLargestUnit
            ? machines.stream().mapToDouble(each -> each.maxMw).max().orElse(0)
            : 0;
    double[] leftMw = new double[around.length];
    Arrays.setAll(
        leftMw,
        t ->
            (1 + MARGIN) * around.needMw[t]
                + Math.max(coverMw, around.reserveMw[t])
                - around.rest[t].x(around.rest[t].segments()));
    Runs[] runs =
        machines.stream()
            .map(each -> CheapestRuns.throughout(false, each.duty))
            .toArray(Runs[]::new);
    IntStream.range(0, runs.length).forEach(i -> count(machines.get(i), runs[i], -1, leftMw));
    for (int i : MeritPrices.cheapestFirst(around)) {
      Machine machine = machines.get(i);
      count(machine, runs[i], 1, leftMw);
      Runs needed = Runs.where(around.length, t -> leftMw[t] > 0);
      runs[i] = CheapestRuns.nearest(needed, machine.duty, needed::isOn);
      count(machine, runs[i], -1, leftMw);
    }
    return runs;
  }

  private static void count(Machine machine, Runs runs, int sign, double[] leftMw) {
    for (int run = 0; run < runs.count(); run++) {
      for (int t = runs.start(run); t < runs.stop(run); t++) {
        leftMw[t] += sign * machine.capMw(runs.start(run), runs.stop(run), t);
      }
    }
  }
}
