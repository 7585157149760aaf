package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.support.Runs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A commitment that changes a machine or two at a time, with its estimated cost kept up to date.
 */
public final class Walk {
  /** A relative gain below this is rounding. */
  public static final double LEAST_GAIN = 1e-9;

  /** About how many times a splice tries. */
  private static final int MOST_CUTS = 64;

  /** What some runs of a machine cost beyond their dispatch; infinity if they are not allowed. */
  @FunctionalInterface
  public interface OwnCost {
    double of(int machine, Runs runs);
  }

  final Estimator estimator;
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

  double ownCostOf(int machine, Runs other) {
    return ownCost.of(machine, other);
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

  /** One machine's part in a move. */
  record Step(int machine, Runs runs, double ownCost) {}

  /** Makes a move if it raises the steering cost by no more than {@code most}. */
  boolean tryMove(Step first, @Nullable Step second, double most) {
    double left = most - begin(first) - (second == null ? 0 : begin(second));
    if (!(estimator.rise(left) <= left)) {
      estimator.undo();
      return false;
    }
    estimator.keep();
    book(first.machine, first.runs, first.ownCost);
    if (second != null) {
      book(second.machine, second.runs, second.ownCost);
    }
    return true;
  }

  private double begin(Step step) {
    estimator.change(step.machine, runs[step.machine], step.runs);
    return step.ownCost - ownCosts[step.machine];
  }

  private void book(int machine, Runs other, double cost) {
    runs[machine] = other;
    ownTotal += cost - ownCosts[machine];
    ownCosts[machine] = cost;
  }

  /**
   * The cheapest commitment that follows one of two for a while and then the other; null if none
   * beats both.
   */
  public Runs @Nullable [] splice(Runs[] one, Runs[] other, int length) {
    double least = Math.min(costOf(one), costOf(other));
    least -= LEAST_GAIN * Math.abs(least);
    Runs[] best = null;
    int stride = 1 + length / MOST_CUTS;
    for (int cut = stride; cut < 2 * length; cut += stride) {
      Runs[] spliced = new Runs[runs.length];
      for (int i = 0; i < runs.length; i++) {
        spliced[i] =
            cut < length
                ? other[i].following(one[i], 0, cut)
                : one[i].following(other[i], 0, cut - length);
        spliced[i] = ownCost.of(i, spliced[i]) < Duty.FORBIDDEN ? spliced[i] : one[i];
      }
      double cost = costOf(spliced);
      if (cost < least) {
        least = cost;
        best = spliced;
      }
    }
    return best;
  }

  public double costOf(Runs[] commitment) {
    return goTo(commitment) ? cost() : Double.POSITIVE_INFINITY;
  }
}
