package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Simulated annealing on moves of one or two machines. */
public final class RunAnnealing {
  /** The temperature falls to this share of its first value. */
  private static final double COOLING = 0.03;

  private static final int MOVES_PER_ADAPTATION = 50;

  /** Drawing and pricing a move goes through all the runs of its machine. */
  private static final int WORK_PER_RUN = 5;

  /**
   * The shares of moves in which two machines swap, one answers the other, and both move at will.
   */
  private static final double SWAPS = 0.17;

  private static final double ANSWERS = 0.23;
  private static final double PAIRS = 0.1;

  /** The share of the last in which both move alike, as two that cover each other must. */
  private static final double ALIKE = 0.25;

  /** Draws for finding whether a machine has any neighbour of little regret. */
  private static final int PROBES = 60;

  /** How much more often a machine is moved if the prices left it undecided. */
  private static final int UNDECIDED_WEIGHT = 3;

  private final Surroundings around;
  private final Neighbours neighbours;
  private final Regrets regrets;
  private final Effort effort;
  private final double[] regret;
  private double totalRegret;

  /**
   * How one run goes.
   *
   * @param work ends the run if the moves have not
   * @param mostRegret the total regret past which a commitment cannot be the best
   */
  public record Course(int moves, long work, double temperature, double mostRegret) {}

  public RunAnnealing(Surroundings around, List<List<Runs>> menus, Regrets regrets, Effort effort) {
    this.around = around;
    this.regrets = regrets;
    this.effort = effort;
    neighbours = new Neighbours(around, menus);
    regret = new double[around.machines.size()];
  }

  /** The best commitment met on a walk from where it stands. */
  public Runs[] run(Walk walk, Course course, Chance chance) {
    Arrays.setAll(regret, i -> regrets.of(i, walk.runs[i]));
    totalRegret = Arrays.stream(regret).sum();
    int[] moving = worthMoving(walk, course.mostRegret, chance);
    Runs[] best = walk.commitment();
    double least = walk.cost();
    double temperature = course.temperature;
    long ownWork = 0;
    long begun = walk.estimator.work();
    walk.estimator.forgive();
    for (int move = 0; move < course.moves && moving.length > 0; move++) {
      if (move % MOVES_PER_ADAPTATION == 0) {
        double done =
            Math.max(
                move / (double) course.moves,
                (walk.estimator.work() - begun + ownWork) / (double) course.work);
        if (done >= 1 || effort.isPastRefining()) {
          break;
        }
        temperature = course.temperature * Math.pow(COOLING, done);
        walk.estimator.adapt();
      }
      List<Walk.Step> steps = draw(walk, moving, chance);
      ownWork += steps.isEmpty() ? 0 : WORK_PER_RUN * steps.get(0).runs().count();
      if (!steps.isEmpty()
          && tryMove(walk, steps, temperature * chance.exponential(), course.mostRegret)
          && walk.cost() < least - Walk.LEAST_GAIN * Math.abs(least)) {
        best = walk.commitment();
        least = walk.cost();
      }
    }
    return best;
  }

  private int[] worthMoving(Walk walk, double mostRegret, Chance chance) {
    IntStream.Builder moving = IntStream.builder();
    for (int i = 0; i < regret.length; i++) {
      int weight = neighbours.isUndecided(i) ? UNDECIDED_WEIGHT : 0;
      int probes = weight == 0 && around.machines.get(i).duty.hasChoices() ? PROBES : 0;
      for (int k = 0; k < probes && weight == 0; k++) {
        Runs other = neighbours.of(i, walk.runs[i], walk.estimator, chance);
        weight = !other.equals(walk.runs[i]) && regrets.of(i, other) < mostRegret / 2 ? 1 : 0;
      }
      for (int k = 0; k < weight; k++) {
        moving.add(i);
      }
    }
    return moving.build().toArray();
  }

  /** Empty if the move drawn changes nothing, or is not allowed. */
  private List<Walk.Step> draw(Walk walk, int[] moving, Chance chance) {
    int one = moving[chance.below(moving.length)];
    int other = moving[chance.below(moving.length)];
    double kind = one == other ? 1 : chance.between(0, 1);
    Runs[] runs = walk.runs;
    if (kind < SWAPS) {
      Neighbours.Stretch stretch = neighbours.anyStretch(chance);
      int from = stretch.from();
      int to = stretch.to();
      Walk.Step first = walk.step(one, runs[one].following(runs[other], from, to));
      return first == null
          ? List.of()
          : pair(first, walk.step(other, runs[other].following(runs[one], from, to)));
    }
    Walk.Step first = walk.step(one, neighbours.of(one, runs[one], walk.estimator, chance));
    if (first == null || kind >= SWAPS + ANSWERS + PAIRS) {
      return first == null ? List.of() : List.of(first);
    }
    Runs answer;
    if (kind < SWAPS + ANSWERS) {
      answer = neighbours.opposite(runs[other], runs[one], first.runs(), chance);
    } else if (chance.happens(ALIKE)) {
      answer = neighbours.opposite(runs[other], first.runs(), runs[one], chance);
    } else {
      answer = neighbours.of(other, runs[other], walk.estimator, chance);
    }
    return pair(first, walk.step(other, answer));
  }

  private static List<Walk.Step> pair(Walk.Step first, Walk.@Nullable Step second) {
    return second == null ? List.of() : List.of(first, second);
  }

  private boolean tryMove(Walk walk, List<Walk.Step> steps, double most, double mostRegret) {
    double rise = 0;
    for (Walk.Step step : steps) {
      rise += regrets.of(step.machine(), step.runs()) - regret[step.machine()];
    }
    boolean hopeless =
        rise > 0
            && totalRegret + rise > mostRegret
            && (rise > mostRegret || walk.estimator.shortInterval(Chance.PLAIN) < 0);
    if (hopeless || !walk.tryMove(steps, most)) {
      return false;
    }
    totalRegret += rise;
    steps.forEach(step -> regret[step.machine()] = regrets.of(step.machine(), step.runs()));
    return true;
  }
}
