package dev.rampline.dispatch.commitment;

import dev.rampline.dispatch.commitment.annealing.LinearDispatch;
import dev.rampline.dispatch.commitment.annealing.MeritOrders;
import dev.rampline.dispatch.commitment.annealing.Walk;
import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Runs;

/**
 * The estimator that suits a fleet, made again around each better solution if it is approximate.
 */
final class Estimates {
  private final Surroundings first;
  private final double typicalPrice;
  private final boolean approximate;
  private final LastPlan lastPlan;
  private boolean linear;
  private Walk walk;

  Estimates(Surroundings around, double typicalPrice, LastPlan lastPlan) {
    first = around;
    this.typicalPrice = typicalPrice;
    this.lastPlan = lastPlan;
    approximate = !Surroundings.areExact(around.dispatch.problem);
    int mostSize =
        around.machines.stream().anyMatch(Machine::isSlow)
            ? CommitmentTuning.MOST_LINEAR_SIZE_FOR_RAMPS
            : 0;
    linear =
        around.machines.size() * around.length
            <= (approximate ? CommitmentTuning.MOST_LINEAR_SIZE : mostSize);
    walk = walkIn(around);
  }

  private Walk walkIn(Surroundings around) {
    return new Walk(
        linear ? new LinearDispatch(around) : new MeritOrders(around, typicalPrice),
        around.machines.size(),
        lastPlan::ownCost);
  }

  boolean isLinear() {
    return linear;
  }

  /** The walk, moved to a commitment. Merit orders take over if the simplex method fails there. */
  Walk at(Runs[] commitment) {
    if (!walk.goTo(commitment)) {
      linear = false;
      walk = walkIn(first);
      walk.goTo(commitment);
    }
    return walk;
  }

  void learnFrom(DispatchSearch better) {
    if (approximate && better.relaxedOptimum().converged()) {
      walk = walkIn(new Surroundings(first.machines, better.program(), better.relaxedOptimum()));
    }
  }
}
