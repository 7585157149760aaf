package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.annealing.Estimator;
import dev.rampline.dispatch.commitment.annealing.LinearDispatch;
import dev.rampline.dispatch.commitment.annealing.MeritOrders;
import dev.rampline.dispatch.commitment.annealing.Walk;
import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.numerics.Point;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's two estimators, made again around each better solution if its surroundings are
 * approximate.
 */
final class Estimates {
  private final double typicalPrice;
  private final LastPlan lastPlan;
  private Surroundings around;
  private boolean linearServes;

  /** Each is made when first asked for. */
  private @Nullable Walk coarse;

  private @Nullable Walk linear;

  Estimates(Surroundings around, double typicalPrice, LastPlan lastPlan) {
    this.around = around;
    this.typicalPrice = typicalPrice;
    this.lastPlan = lastPlan;
    linearServes =
        around.guide.converged()
            && size() <= CommitmentTuning.MOST_LINEAR_SIZE
            && (isApproximate() || around.machines.stream().anyMatch(Machine::isSlow));
  }

  /** The machines times the intervals. */
  int size() {
    return around.machines.size() * around.length;
  }

  private boolean isApproximate() {
    return !Surroundings.areExact(around.dispatch.problem);
  }

  /** Whether merit orders miss something, and the fleet is small enough for a linear program. */
  boolean linearServes() {
    return linearServes;
  }

  /**
   * Whether that program is quick enough, and merit orders poor enough, to use it in every round.
   */
  boolean linearLeads() {
    return linearServes
        && size()
            <= (isApproximate()
                ? CommitmentTuning.MOST_LED_SIZE
                : CommitmentTuning.MOST_LED_SIZE_FOR_RAMPS);
  }

  /**
   * A walk that stands at a commitment: on the linear program if that is wanted and does not fail.
   */
  Walk at(Runs[] commitment, boolean linearWanted) {
    if (linearWanted && linearServes) {
      linear = linear == null ? walkOn(new LinearDispatch(around)) : linear;
      if (linear.goTo(commitment)) {
        return linear;
      }
      linearServes = false;
    }
    coarse = coarse == null ? walkOn(new MeritOrders(around, typicalPrice)) : coarse;
    coarse.goTo(commitment);
    return coarse;
  }

  private Walk walkOn(Estimator estimator) {
    return new Walk(estimator, around.machines.size(), lastPlan::ownCost);
  }

  /** The nodal prices of a network that sheds load say nothing of any other commitment. */
  void learnFrom(DispatchSearch better) {
    Point point = better.relaxedOptimum();
    boolean misleads =
        around.hasNetwork()
            && IntStream.range(0, around.length)
                .anyMatch(
                    t ->
                        Math.abs(better.program().grid.shortageMw(point, t))
                            > better.program().size.tolerance());
    if (isApproximate() && point.converged() && !misleads) {
      around = new Surroundings(around.machines, better.program(), point);
      coarse = null;
      linear = around.isLinear() ? linear : null;
    }
  }
}
