package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import java.util.ArrayList;
import java.util.List;

/**
 * A proven lower bound on a machine's net cost at any prices, with its starts, minimum times, ramps
 * and reserve. It follows the cost so far of every run that another does not beat at all outputs.
 */
final class ExactRuns {
  private record OpenRun(int start, CostSoFar cost) {}

  private ExactRuns() {}

  static double leastNetCost(Surroundings around, int index, Earnings paid) {
    CostSoFar.Step step = new CostSoFar.Step(around, index);
    Duty duty = step.machine.duty;
    RunChain chain = new RunChain(duty);
    List<OpenRun> open = new ArrayList<>();
    CostSoFar ending = new CostSoFar();
    for (int t = 0; t < duty.length; t++) {
      if (chain.start(t) < Duty.FORBIDDEN) {
        open.add(new OpenRun(t, new CostSoFar()));
      } else if (duty.isOut(t)) {
        open.clear();
      }
      step.at(t, paid);
      for (OpenRun run : open) {
        if (duty.mayRun(run.start, t + 1)) {
          extend(run, t, chain, step.inRun(run.start, t + 1, t), ending);
          chain.offer(run.start, t + 1, ending.least);
        }
        extend(run, t, chain, step.inRun(run.start, duty.length, t), run.cost);
      }
      dropBeaten(open, duty, t + 1);
    }
    return chain.least();
  }

  private static void extend(
      OpenRun run, int t, RunChain chain, CostSoFar.Step step, CostSoFar into) {
    if (run.start == t) {
      into.begin(chain.toStart[t], step);
    } else {
      into.advance(run.cost, step);
    }
  }

  /** A run that has lasted long enough can do all that any other can. */
  private static void dropBeaten(List<OpenRun> open, Duty duty, int stop) {
    OpenRun best = null;
    for (OpenRun run : open) {
      if ((best == null || run.cost.least < best.cost.least) && duty.mayRun(run.start, stop)) {
        best = run;
      }
    }
    OpenRun leader = best;
    if (leader != null) {
      open.removeIf(run -> run.start != leader.start && leader.cost.dominates(run.cost));
    }
  }
}
