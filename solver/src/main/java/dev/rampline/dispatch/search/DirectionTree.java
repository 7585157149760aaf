package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on when each store gives and when it takes, with every other piece as it is in
 * one solution. It dives from the most promising open branch until that is cut off.
 */
final class DirectionTree {
  private final SearchState state;
  private final List<TwoWayUnit> units;
  private final Point origin;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::cost));
  private @Nullable Branch diving;
  private double closedBound = Double.POSITIVE_INFINITY;

  /** One interval held to one direction, and the holds before it. */
  record Hold(TwoWayUnit unit, int t, boolean giving, @Nullable Hold earlier) {}

  /** Some holds, with the solution, cost and proven bound of the branch that they split. */
  private record Branch(@Nullable Hold hold, Point near, double cost, double bound) {}

  /** A tree of all directions that keep some holds. */
  DirectionTree(SearchState state, Point origin, @Nullable Hold kept) {
    this.state = state;
    this.origin = origin;
    units = state.dispatch.unitsThatAre(TwoWayUnit.class);
    diving = new Branch(kept, origin, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  /** Whether every choice of directions has been tried or cut off. */
  boolean isExhausted() {
    return diving == null && open.isEmpty();
  }

  /** A proven bound on the cost of all that the tree holds, or negative infinity. */
  double bound() {
    return Stream.concat(open.stream(), Stream.ofNullable(diving))
        .mapToDouble(Branch::bound)
        .reduce(closedBound, Math::min);
  }

  /** Looks at up to this many branches, and offers what it finds to the incumbent. */
  void grow(int branches) {
    long budget = state.effort.spent() + SearchTuning.WORK_PER_GROWTH;
    for (int k = 0; k < branches && !isExhausted() && state.effort.spent() < budget; k++) {
      diving = diving == null ? open.remove() : diving;
      diving = explore(diving);
    }
  }

  /** Closes or splits a branch, and returns the half to go on with. */
  private @Nullable Branch explore(Branch branch) {
    if (isCutOff(branch.cost)) {
      return close(branch.bound);
    }
    Point point = solve(branch);
    if (!point.converged()) {
      return close(branch.bound);
    }
    double cost = state.dispatch.cost(point.values());
    double bound = Math.max(branch.bound, state.boundAt(point));
    if (isCutOff(cost)) {
      return close(bound);
    }
    Hold hold = mostTelling(point, branch.hold);
    if (hold == null) {
      state.incumbent.offer(state.polisher.narrowed(point, Stage.EXACT, Chance.PLAIN));
      return close(bound);
    }
    open.add(
        new Branch(new Hold(hold.unit, hold.t, !hold.giving, branch.hold), point, cost, bound));
    return new Branch(hold, point, cost, bound);
  }

  private boolean isCutOff(double cost) {
    return state.gapTo(cost) <= SearchTuning.CLOSED_GAP / 2;
  }

  private @Nullable Branch close(double bound) {
    closedBound = Math.min(closedBound, bound);
    return null;
  }

  private Point solve(Branch branch) {
    units.forEach(
        unit ->
            unit.flows()
                .chargeForOverlap(SearchTuning.OVERLAP_CHARGE * state.polisher.typicalPrice()));
    try {
      return state.polisher.restricted(
          origin.values().clone(),
          () -> {
            for (Hold hold = branch.hold; hold != null; hold = hold.earlier) {
              hold.unit.flows().branch(hold.t, hold.giving);
            }
          },
          // Multipliers that are handed down a tree grow until no solve can converge.
          new Point(branch.near.values(), state.relaxed.multipliers(), false));
    } finally {
      units.forEach(unit -> unit.flows().chargeForOverlap(0));
    }
  }

  /** The interval whose overlap saves most, held the way it leans; null if none overlaps. */
  private @Nullable Hold mostTelling(Point point, @Nullable Hold earlier) {
    Hold best = null;
    double most = 0;
    for (TwoWayUnit unit : units) {
      for (int t = 0; t < state.dispatch.length(); t++) {
        double overlap = unit.flows().overlap(point.values(), t);
        double score =
            unit.saving(point, t) + overlap * state.polisher.noPrice() * state.dispatch.size.mw();
        if (overlap > SearchTuning.LEAST_OVERLAP && score > most) {
          most = score;
          best = new Hold(unit, t, unit.flows().gives(point.values(), t), earlier);
        }
      }
    }
    return best;
  }
}
