package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.annealing.LinearDispatch;
import dev.rampline.dispatch.commitment.annealing.Regrets;
import dev.rampline.dispatch.commitment.annealing.RunAnnealing;
import dev.rampline.dispatch.commitment.annealing.Walk;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.Mixtures;
import dev.rampline.dispatch.commitment.pricing.Multipliers;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;

/** Anneals commitments, at temperatures that suit the gap to the bound and the estimator in use. */
final class Annealer {
  private final Surroundings around;
  private final double machineHourCost;
  private final Regrets regrets;
  private final RunAnnealing annealing;
  private final Chance chance;

  /** How far the best commitment is above the bound; NaN until that is known. */
  private double gap = Double.NaN;

  Annealer(Mixtures.Converged root, Multipliers proving, Effort effort, Chance chance) {
    around = root.around();
    this.chance = chance;
    machineHourCost = root.scales().cost() / around.dispatch.problem.system().hours();
    regrets = new Regrets(around.machines, proving);
    annealing = new RunAnnealing(around, root.menus(), regrets, effort);
  }

  void gapIs(double value) {
    gap = Double.isFinite(value) ? Math.max(value, Double.MIN_NORMAL) : Double.NaN;
  }

  /** For a start that is probably good, which should be mended and not melted. */
  Runs[] mend(Walk walk) {
    return run(walk, CommitmentTuning.GENTLE_HEAT);
  }

  Runs[] melt(Walk walk) {
    double range = CommitmentTuning.MOST_HEAT / CommitmentTuning.LEAST_HEAT;
    return run(walk, CommitmentTuning.LEAST_HEAT * Math.pow(range, chance.between(0, 1)));
  }

  private Runs[] run(Walk walk, double heat) {
    double guess =
        Double.isNaN(gap) ? Math.max(machineHourCost, 2 * regrets.total(walk.commitment())) : gap;
    boolean linear = walk.estimator instanceof LinearDispatch;
    long choices =
        (long) Math.min(around.machines.size(), CommitmentTuning.MOST_MOVED_MACHINES)
            * around.length;
    int perChoice =
        linear ? CommitmentTuning.LINEAR_MOVES_PER_CHOICE : CommitmentTuning.MOVES_PER_CHOICE;
    int moves = (int) Math.min(CommitmentTuning.MOST_MOVES, perChoice * choices);
    RunAnnealing.Course course =
        new RunAnnealing.Course(
            moves,
            linear ? CommitmentTuning.LINEAR_WORK : (long) CommitmentTuning.WORK_PER_MOVE * moves,
            heat * (linear ? felt(guess) : guess) / CommitmentTuning.GAP_SHARERS,
            linear && Double.isNaN(gap) ? Double.POSITIVE_INFINITY : guess);
    return annealing.run(walk, course, chance);
  }

  /** A small fleet's gap is mostly the bound's fault, but now and then that of a shortfall. */
  private double felt(double guess) {
    double usual = Math.min(guess, CommitmentTuning.LINEAR_GAP * machineHourCost);
    return usual * Math.pow(guess / usual, Math.pow(chance.between(0, 1), CommitmentTuning.SKEW));
  }
}
