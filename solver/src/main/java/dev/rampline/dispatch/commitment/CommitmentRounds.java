package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.annealing.Splice;
import dev.rampline.dispatch.commitment.annealing.Walk;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.CheapestRuns;
import dev.rampline.dispatch.commitment.pricing.Mixtures;
import dev.rampline.dispatch.commitment.pricing.PriorityList;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import java.util.function.Function;

/**
 * Round after round: anneals a start, splices the result with the best so far, and has that judged.
 */
final class CommitmentRounds {
  private final Surroundings around;
  private final Annealer annealer;
  private final Estimates estimates;
  private final LastPlan lastPlan;
  private final Trials trials;
  private final double bound;
  private final Effort effort;
  private final Chance chance;
  private int confirmations;

  CommitmentRounds(
      Mixtures.Converged root,
      Proof proof,
      LastPlan lastPlan,
      Trials trials,
      Effort effort,
      Chance chance) {
    around = root.around();
    bound = proof.bound();
    this.lastPlan = lastPlan;
    this.trials = trials;
    this.effort = effort;
    this.chance = chance;
    annealer = new Annealer(root, proof.prices(), effort, chance);
    estimates = new Estimates(around, root.scales().price(), lastPlan);
  }

  /**
   * Starts from the last plan if there is one, then from the likeliest dive, and then from others.
   */
  void run(Runs[] likeliest, Mixtures mixtures) {
    if (lastPlan.exists()) {
      judge(lastPlan.coversAll() ? lastPlan.runs() : extendedPlan());
    }
    if (!trials.hasAny() || isWorthImproving()) {
      consider(safer(annealed(likeliest, annealer::mend)), estimates.linearLeads());
    }
    if (around.hasNetwork() && !effort.isPastDeadline()) {
      // No estimate sees voltages or congestion, so the search needs a start that suffers from
      // neither.
      judge(
          around.machines.stream()
              .map(each -> CheapestRuns.throughout(true, each.duty))
              .toArray(Runs[]::new));
    }
    for (int round = 1; goesOn(round); round++) {
      boolean linear = estimates.linearLeads();
      if (linear
          ? round % CommitmentTuning.ROUNDS_PER_RETURN == 1
          : round == 1 && lastPlan.exists()) {
        consider(annealer.melt(estimates.at(trials.bestRuns(), linear)), linear);
      } else {
        boolean isNew =
            consider(
                annealed(mixtures.dive(CommitmentTuning.DIVE_NOISE, chance), annealer::melt),
                linear);
        confirmations += isNew ? 0 : 1;
      }
    }
    if (estimates.linearServes() && !estimates.linearLeads()) {
      polish();
    }
  }

  /** Annealing that was cut short may not have mended a dive's shortfalls. */
  private Runs[] safer(Runs[] annealed) {
    if (!effort.isPastRefining()) {
      return annealed;
    }
    Runs[] listed = PriorityList.of(around);
    return estimates.at(listed, false).cost() < estimates.at(annealed, false).cost()
        ? listed
        : annealed;
  }

  private boolean isWorthImproving() {
    double closed =
        effort.isOpenEnded() ? CommitmentTuning.PROVEN_GAP : CommitmentTuning.CLOSED_GAP;
    double score = trials.best().score();
    return !effort.isPastRefining()
        && !(Double.isFinite(score) && score - bound <= closed * Math.abs(score));
  }

  private boolean goesOn(int round) {
    int usual =
        estimates.linearLeads()
            ? CommitmentTuning.LINEAR_ROUNDS
            : Math.min(
                CommitmentTuning.MOST_ROUNDS,
                CommitmentTuning.LEAST_ROUNDS
                    + CommitmentTuning.MACHINE_ROUNDS / around.machines.size());
    if (around.hasNetwork()) {
      usual = CommitmentTuning.LEAST_ROUNDS;
    }
    boolean hasWork = confirmations < CommitmentTuning.CONFIRMATIONS && round < usual * workShare();
    return isWorthImproving() && (hasWork || (effort.isOpenEnded() && !around.hasNetwork()));
  }

  private double workShare() {
    double forLength =
        Math.sqrt(Math.min(1, CommitmentTuning.USUAL_LENGTH / (double) around.length));
    return forLength * (lastPlan.exists() ? CommitmentTuning.WARM_SHARE : 1);
  }

  /** Chooses only for the intervals that the plan did not reach. */
  private Runs[] extendedPlan() {
    Walk walk = estimates.at(lastPlan.runs(), estimates.linearLeads());
    walk.charge(lastPlan::ownCostIfKept);
    Runs[] extended = annealer.mend(walk);
    walk.charge(lastPlan::ownCost);
    return extended;
  }

  /**
   * Where the linear program leads, merit orders go first only at times, or all would end alike.
   */
  private Runs[] annealed(Runs[] start, Function<Walk, Runs[]> annealing) {
    boolean linear = estimates.linearLeads();
    Runs[] runs =
        linear && !chance.happens(CommitmentTuning.MERIT_FIRST)
            ? start
            : annealing.apply(estimates.at(start, false));
    return linear ? annealing.apply(estimates.at(runs, true)) : runs;
  }

  /**
   * Lets the linear program find what merit orders have missed, around the best few commitments.
   */
  private void polish() {
    for (Runs[] runnerUp : trials.runnersUp(CommitmentTuning.POLISHED_RUNNERS_UP)) {
      if (isWorthImproving()) {
        consider(runnerUp, true);
      }
    }
    int left = (int) Math.ceil(CommitmentTuning.POLISHES * workShare());
    for (int k = 0; k < Math.min(left, CommitmentTuning.MOST_POLISHES) && isWorthImproving(); k++) {
      double before = trials.best().score();
      Walk walk = estimates.at(trials.bestRuns(), true);
      consider(k % 2 == 0 ? annealer.mend(walk) : annealer.melt(walk), true);
      left +=
          before - trials.best().score() > CommitmentTuning.CLOSED_GAP * Math.abs(before) ? 2 : 0;
    }
  }

  /**
   * Has the best mix of a commitment and the best so far judged, if it may be better than that.
   * Returns false if the two cost the same.
   */
  private boolean consider(Runs[] found, boolean linear) {
    if (!trials.hasAny()) {
      judge(found);
      return true;
    }
    Runs[] best = trials.bestRuns();
    double foundCost = estimates.at(found, linear).cost();
    double bestCost = estimates.at(best, linear).cost();
    if (Math.abs(foundCost - bestCost) <= Walk.LEAST_GAIN * Math.abs(bestCost)) {
      return false;
    }
    Walk walk = estimates.at(foundCost < bestCost ? found : best, linear);
    boolean spliced =
        Splice.into(
            walk, foundCost < bestCost ? best : found, around.length, CommitmentTuning.SPLICE_WORK);
    double doubt = linear ? 0 : CommitmentTuning.DOUBT * Math.abs(trials.best().score() - bestCost);
    double effortCost =
        CommitmentTuning.LEAST_GAIN_PER_SIZE * estimates.size() * Math.abs(bestCost);
    if ((spliced ? walk.cost() : foundCost) < bestCost + doubt - effortCost
        && !effort.isPastDeadline()) {
      judge(spliced ? walk.commitment() : found);
    }
    return true;
  }

  private void judge(Runs[] commitment) {
    if (trials.improvesWith(commitment)) {
      confirmations = 0;
      if (trials.best().search().needsOnlyFinishing()) {
        effort.endGrace();
      }
      estimates.learnFrom(trials.best().search());
      annealer.gapIs(trials.best().score() - bound);
    }
  }
}
