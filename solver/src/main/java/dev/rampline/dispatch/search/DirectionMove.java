package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Chooses when each store gives and when it takes, by branch and bound on the incumbent's other
 * pieces. Each attempt dives from the most promising open branch until it is cut off.
 */
final class DirectionMove implements Move {
  private final SearchState state;
  private final List<TwoWayUnit> units;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(branch -> branch.cost));

  /** The solution whose pieces the tree is for, and the best that has been found with them. */
  private @Nullable Point origin;

  private @Nullable Point latestBest;
  private double closedBound = Double.NEGATIVE_INFINITY;

  /** One more interval held to one direction, with what is known from the branch it came from. */
  private static final class Branch {
    final @Nullable Hold hold;
    final Point near;
    final double cost;
    final double bound;

    Branch(@Nullable Hold hold, Point near, double cost, double bound) {
      this.hold = hold;
      this.near = near;
      this.cost = cost;
      this.bound = bound;
    }
  }

  private record Hold(TwoWayUnit unit, int t, boolean giving, @Nullable Hold earlier) {}

  DirectionMove(SearchState state) {
    this.state = state;
    units = state.dispatch.unitsThatAre(TwoWayUnit.class);
  }

  @Override
  public boolean applies() {
    return !units.isEmpty();
  }

  @Override
  public double firstShare() {
    return 1;
  }

  /** Whether every choice of directions for the incumbent's pieces has been tried or cut off. */
  boolean isExhausted() {
    return state.incumbent.point() == latestBest && open.isEmpty();
  }

  /** A proven bound on the cost over all directions, or negative infinity. */
  double bound() {
    return open.stream().mapToDouble(branch -> branch.bound).reduce(closedBound, Math::min);
  }

  @Override
  public void attempt(Chance chance) {
    Point best = state.incumbent.point();
    if (best != null && best != latestBest) {
      origin = best;
      open.clear();
      open.add(new Branch(null, best, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY));
      closedBound = Double.POSITIVE_INFINITY;
    }
    for (Branch next = open.peek(); next != null && !state.effort.isPastDeadline(); ) {
      next = explore(next);
    }
    latestBest = state.incumbent.point();
  }

  /** Closes or splits an open branch, and returns the half to go on with. */
  private @Nullable Branch explore(Branch branch) {
    if (isCutOff(branch.cost)) {
      return close(branch, branch.bound);
    }
    Point point = solve(branch);
    if (!point.converged()) {
      return close(branch, branch.bound);
    }
    double cost = state.dispatch.cost(point.values());
    double bound = Math.max(branch.bound, state.boundAt(point));
    if (isCutOff(cost)) {
      return close(branch, bound);
    }
    Hold hold = mostTelling(point, branch.hold);
    if (hold == null) {
      state.incumbent.offer(state.polisher.narrowed(point, Stage.EXACT, Chance.PLAIN));
      return close(branch, bound);
    }
    Branch likelier = new Branch(hold, point, cost, bound);
    open.remove(branch);
    open.add(likelier);
    open.add(
        new Branch(new Hold(hold.unit, hold.t, !hold.giving, branch.hold), point, cost, bound));
    return likelier;
  }

  private boolean isCutOff(double cost) {
    return state.gapTo(cost) <= SearchTuning.CLOSED_GAP / 2;
  }

  private @Nullable Branch close(Branch branch, double bound) {
    open.remove(branch);
    closedBound = Math.min(closedBound, bound);
    return null;
  }

  private Point solve(Branch branch) {
    units.forEach(
        unit -> unit.chargeForOverlap(SearchTuning.OVERLAP_CHARGE * state.typicalPrice()));
    try {
      return state.polisher.restricted(
          Objects.requireNonNull(origin).values().clone(),
          () -> {
            for (Hold hold = branch.hold; hold != null; hold = hold.earlier) {
              hold.unit.hold(hold.t, hold.giving);
            }
          },
          branch.near);
    } finally {
      units.forEach(unit -> unit.chargeForOverlap(0));
    }
  }

  /** The interval whose overlap saves most, held the way it leans; null if none overlaps. */
  private @Nullable Hold mostTelling(Point point, @Nullable Hold earlier) {
    Hold best = null;
    double most = 0;
    for (TwoWayUnit unit : units) {
      for (int t = 0; t < state.dispatch.length(); t++) {
        double overlap = unit.overlap(point.values(), t);
        double score = unit.saving(point, t) + overlap * state.leastCost();
        if (overlap > SearchTuning.LEAST_OVERLAP && score > most) {
          most = score;
          best = new Hold(unit, t, unit.gives(point.values(), t), earlier);
        }
      }
    }
    return best;
  }
}
