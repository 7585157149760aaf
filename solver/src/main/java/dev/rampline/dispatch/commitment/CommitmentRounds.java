package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.annealing.Regrets;
import dev.rampline.dispatch.commitment.annealing.RunAnnealing;
import dev.rampline.dispatch.commitment.annealing.Walk;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.MeritPrices;
import dev.rampline.dispatch.commitment.pricing.Mixtures;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import java.util.Arrays;
import java.util.Objects;

/**
 * Round after round: anneals a start, splices the result with the best so far, and has both judged.
 */
final class CommitmentRounds {
  private final Surroundings around;
  private final MeritPrices scales;
  private final Regrets regrets;
  private final RunAnnealing annealing;
  private final Estimates estimates;
  private final LastPlan lastPlan;
  private final Trials trials;
  private final double bound;
  private final Effort effort;
  private int confirmations;

  CommitmentRounds(
      Mixtures.Converged root, double bound, LastPlan lastPlan, Trials trials, Effort effort) {
    around = root.around();
    scales = root.scales();
    this.bound = bound;
    this.lastPlan = lastPlan;
    this.trials = trials;
    this.effort = effort;
    regrets = new Regrets(around.machines, root.prices());
    annealing = new RunAnnealing(around, root.menus(), regrets, effort);
    estimates = new Estimates(around, scales.price(), lastPlan);
  }

  /**
   * Starts from the last plan if there is one, then from the likeliest dive, and then from others.
   */
  void run(Runs[] likeliest, Mixtures mixtures, Chance chance) {
    if (lastPlan.exists()) {
      extendThePlan(chance);
    }
    for (int round = 0; trials.best() == null || goesOn(round); round++) {
      if (round == 0) {
        improve(likeliest, CommitmentTuning.GENTLE_HEAT, chance);
      } else {
        double heat =
            CommitmentTuning.LEAST_HEAT
                * Math.pow(
                    CommitmentTuning.MOST_HEAT / CommitmentTuning.LEAST_HEAT, chance.between(0, 1));
        boolean fromBest =
            (lastPlan.exists() && round == 1)
                || (estimates.isLinear() && round % 2 == 1 && !Boolean.getBoolean("nobest"));
        improve(
            fromBest ? bestRuns() : mixtures.dive(CommitmentTuning.DIVE_NOISE, chance),
            heat,
            chance);
      }
    }
  }

  private boolean goesOn(int round) {
    if (effort.isPastRefining()
        || bestScore() - bound <= CommitmentTuning.CLOSED_GAP * Math.abs(bestScore())
            && !effort.isOpenEnded()) {
      return false;
    }
    int usual =
        estimates.isLinear()
            ? CommitmentTuning.LINEAR_ROUNDS
            : Math.min(
                CommitmentTuning.MOST_ROUNDS,
                CommitmentTuning.LEAST_ROUNDS
                    + CommitmentTuning.MACHINE_ROUNDS / around.machines.size());
    return effort.isOpenEnded()
        || (confirmations < CommitmentTuning.CONFIRMATIONS
            && round < usual * (lastPlan.exists() ? CommitmentTuning.WARM_SHARE : 1));
  }

  /** Chooses only for the intervals that the plan did not reach. */
  private void extendThePlan(Chance chance) {
    Runs[] runs = lastPlan.runs();
    if (!lastPlan.coversAll()) {
      Walk walk = estimates.at(runs);
      walk.charge(lastPlan::ownCostIfKept);
      runs = annealing.run(walk, course(runs, CommitmentTuning.GENTLE_HEAT), chance).runs();
      walk.charge(lastPlan::ownCost);
    }
    judge(runs);
  }

  private void improve(Runs[] start, double heat, Chance chance) {
    long t0 = System.nanoTime();
    RunAnnealing.Found found = annealing.run(estimates.at(start), course(start, heat), chance);
    if (trials.best() == null) {
      judge(found.runs());
      return;
    }
    long t1 = System.nanoTime();
    Runs[] best = bestRuns();
    Walk walk = estimates.at(best);
    double bestEstimate = walk.cost();
    double doubt =
        estimates.isLinear() ? 0 : CommitmentTuning.DOUBT * Math.abs(bestScore() - bestEstimate);
    boolean same =
        Math.abs(found.cost() - bestEstimate) <= Walk.LEAST_GAIN * Math.abs(bestEstimate);
    confirmations += same && !Arrays.equals(start, best) ? 1 : 0;
    Runs[] spliced = same ? null : walk.splice(best, found.runs(), around.length);
    Runs[] candidate = spliced == null ? found.runs() : spliced;
    double e = walk.costOf(candidate);
    long t2 = System.nanoTime();
    if (!same && walk.costOf(candidate) < bestEstimate + doubt && !effort.isPastDeadline()) {
      judge(candidate);
    }
    if (Boolean.getBoolean("log"))
      System.out.printf(
          "heat %.1f found %.2f cand %.2f bestEst %.2f best %.2f anneal %d splice %d judge %d%n",
          heat,
          found.cost(),
          e,
          bestEstimate,
          bestScore(),
          (t1 - t0) / 1000000,
          (t2 - t1) / 1000000,
          (System.nanoTime() - t2) / 1000000);
  }

  private RunAnnealing.Course course(Runs[] start, double heat) {
    double gap =
        trials.best() != null && Double.isFinite(bestScore() - bound)
            ? bestScore() - bound
            : Math.max(scales.cost(), 2 * regrets.total(start));
    double mostRegret = gap;
    if (estimates.isLinear()) {
      gap = CommitmentTuning.LINEAR_GAP * scales.cost() / around.dispatch.problem.system().hours();
      mostRegret = Double.POSITIVE_INFINITY;
    }
    long choices =
        (long) Math.min(around.machines.size(), CommitmentTuning.MOST_MOVED_MACHINES)
            * around.length;
    return new RunAnnealing.Course(
        (int) Math.min(CommitmentTuning.MOST_MOVES, CommitmentTuning.MOVES_PER_CHOICE * choices),
        CommitmentTuning.LINEAR_WORK,
        heat * gap / CommitmentTuning.GAP_SHARERS,
        mostRegret);
  }

  private void judge(Runs[] commitment) {
    Trials.Trial before = trials.best();
    trials.judge(commitment);
    if (best() != before) {
      confirmations = 0;
      estimates.learnFrom(best().search());
    }
  }

  private Trials.Trial best() {
    return Objects.requireNonNull(trials.best());
  }

  private Runs[] bestRuns() {
    return best().runs().toArray(Runs[]::new);
  }

  private double bestScore() {
    return best().score();
  }
}
