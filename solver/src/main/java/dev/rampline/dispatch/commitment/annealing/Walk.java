package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.support.Runs;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A commitment that changes a machine or two at a time, with its estimated cost kept up to date.
 */
public final class Walk {
  /** A relative gain below this is rounding. */
  public static final double LEAST_GAIN = 1e-9;

  /** What some runs of a machine cost beyond their dispatch; infinity if they are not allowed. */
  @FunctionalInterface
  public interface OwnCost {
    double of(int machine, Runs runs);
  }

  public final Estimator estimator;
  final Runs[] runs;
  private final double[] ownCosts;
  private OwnCost ownCost;
  private double ownTotal;

  public Walk(Estimator estimator, int machines, OwnCost ownCost) {
    this.estimator = estimator;
    this.ownCost = ownCost;
    runs = new Runs[machines];
    Arrays.fill(runs, Runs.NONE);
    ownCosts = new double[machines];
  }

  /** With shortfalls at their true prices. */
  public double cost() {
    return ownTotal + estimator.cost();
  }

  /** Changes the own costs, from the next {@link #goTo} on. */
  public void charge(OwnCost value) {
    ownCost = value;
  }

  /** Moves to an allowed commitment, and returns whether it could be estimated. */
  public boolean goTo(Runs[] commitment) {
    for (int i = 0; i < runs.length; i++) {
      if (!commitment[i].equals(runs[i])) {
        estimator.change(i, runs[i], commitment[i]);
      }
    }
    if (estimator.rise(Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY) {
      estimator.undo();
      return false;
    }
    estimator.keep();
    for (int i = 0; i < runs.length; i++) {
      book(i, commitment[i], ownCost.of(i, commitment[i]));
    }
    return true;
  }

  public Runs[] commitment() {
    return runs.clone();
  }

  /** One machine's part in a move. */
  record Step(int machine, Runs runs, double ownCost) {}

  /** Null if the runs are no change, or not allowed. */
  @Nullable Step step(int machine, Runs other) {
    double cost = other.equals(runs[machine]) ? Duty.FORBIDDEN : ownCost.of(machine, other);
    return cost < Duty.FORBIDDEN ? new Step(machine, other, cost) : null;
  }

  /** Makes a move if it raises the steering cost by no more than {@code most}. */
  boolean tryMove(List<Step> steps, double most) {
    double left = most;
    for (Step step : steps) {
      estimator.change(step.machine, runs[step.machine], step.runs);
      left -= step.ownCost - ownCosts[step.machine];
    }
    if (!(estimator.rise(left) <= left)) {
      estimator.undo();
      return false;
    }
    estimator.keep();
    for (Step step : steps) {
      book(step.machine, step.runs, step.ownCost);
    }
    return true;
  }

  private void book(int machine, Runs other, double cost) {
    runs[machine] = other;
    ownTotal += cost - ownCosts[machine];
    ownCosts[machine] = cost;
  }
}
