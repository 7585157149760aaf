package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.pricing.CheapestRuns;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.HullPrices;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.ReserveRules;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Improves a commitment on an AC network by true dispatches alone. One machine at a time is
 * dispatched on throughout and off throughout. That tells what it is worth in each interval,
 * voltages and congestion included, and so its best runs.
 */
final class Probes {
  /** Passes over all machines. One that changes nothing is the last. */
  private static final int MOST_PASSES = 3;

  /** Ends the probing of a large network, whose every dispatch is much work. */
  private static final long MOST_WORK = 1_500_000_000;

  private final List<Machine> machines;
  private final Trials trials;
  private final Effort effort;
  private final long budget;

  Probes(List<Machine> machines, Trials trials, LastPlan lastPlan, Effort effort) {
    this.machines = machines;
    this.trials = trials;
    this.effort = effort;
    budget =
        effort.spent() + (long) (MOST_WORK * (lastPlan.exists() ? CommitmentTuning.WARM_SHARE : 1));
  }

  void run() {
    double before = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < MOST_PASSES && trials.best().score() < before; pass++) {
      before = trials.best().score();
      for (int machine : dearestFirst()) {
        if (!effort.isPastRefining() && (effort.spent() < budget || effort.isOpenEnded())) {
          probe(machine);
        }
      }
    }
  }

  /** By what they cost at their minimum, which is about what stopping them can save. */
  private List<Integer> dearestFirst() {
    return IntStream.range(0, machines.size())
        .filter(i -> machines.get(i).duty.hasChoices())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -machines.get(i).costAt(0, 0).costs().y(0)))
        .toList();
  }

  private void probe(int machine) {
    Trials.Trial from = trials.best();
    Duty duty = machines.get(machine).duty;
    double[] on = costs(from, machine, CheapestRuns.throughout(true, duty));
    double[] off = costs(from, machine, CheapestRuns.throughout(false, duty));
    if (on.length > 0 && off.length > 0) {
      trials.improvesWith(with(from, machine, CheapestRuns.of(duty, t -> on[t] - off[t], 1)));
    }
  }

  private static Runs[] with(Trials.Trial from, int machine, Runs runs) {
    Runs[] commitment = from.runs().toArray(Runs[]::new);
    commitment[machine] = runs;
    return commitment;
  }

  /** By interval, the program's cost without the machine's starts; empty if the dispatch failed. */
  private double[] costs(Trials.Trial from, int machine, Runs runs) {
    DispatchSearch search =
        (runs.equals(from.runs().get(machine)) ? from : trials.tried(with(from, machine, runs)))
            .search();
    if (!search.relaxedOptimum().converged()) {
      return new double[0];
    }
    double[] costs = objectives(search.program(), search.relaxedOptimum());
    Duty duty = machines.get(machine).duty;
    for (int run = 0; run < runs.count(); run++) {
      int start = runs.start(run);
      costs[start] -=
          run == 0 ? duty.firstStartCost(start) : duty.restartCost(runs.stop(run - 1), start);
    }
    return costs;
  }

  /** By interval, about a point's cost: that of fuel and emission, and of what falls short. */
  private static double[] objectives(DispatchProgram dispatch, Point point) {
    Problem problem = dispatch.problem;
    Case system = problem.system();
    Evaluation evaluation =
        Evaluator.evaluate(problem, dispatch.intervals(point, HullPrices.ofPower()));
    double[] costs = new double[dispatch.length()];
    Arrays.setAll(
        costs,
        t ->
            (system.objective().cost() * evaluation.costByInterval().get(t)
                    + system.objective().emission() * evaluation.emissionByInterval().get(t))
                / system.hours());
    for (Violation violation : evaluation.violations()) {
      int t = violation.interval() - 1;
      boolean ofReserve = violation.what().equals(ReserveRules.MISSING);
      double price =
          ofReserve ? system.reserve().shortfallCost(system.unservedCost()) : system.unservedCost();
      costs[t] += problem.share(t) * price * violation.amount();
    }
    return costs;
  }
}
