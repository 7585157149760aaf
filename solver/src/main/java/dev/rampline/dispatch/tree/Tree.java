package dev.rampline.dispatch.tree;

import dev.rampline.dispatch.support.Effort;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound under some holds. It dives from the most promising open branch until that is cut
 * off.
 */
final class Tree {
  private final Relaxation relaxation;
  private final Brancher brancher;
  private final Best best;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private @Nullable Branch diving;
  private double closedBound = Double.POSITIVE_INFINITY;

  /**
   * Some holds, and a least cost under them.
   *
   * @param parentCost that of the branch that was split, whose solution was {@code distance} from
   *     the last hold
   */
  private record Branch(@Nullable Hold holds, double bound, double parentCost, double distance) {}

  Tree(Relaxation relaxation, Brancher brancher, Best best, @Nullable Hold kept, double bound) {
    this.relaxation = relaxation;
    this.brancher = brancher;
    this.best = best;
    diving = new Branch(kept, bound, Double.NaN, Double.NaN);
  }

  boolean isExhausted() {
    return diving == null && open.isEmpty();
  }

  /** No solution under its holds costs less. */
  double bound() {
    double bound =
        Math.min(closedBound, open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound);
    return diving == null ? bound : Math.min(bound, diving.bound);
  }

  /** Explores branches for about this much work. */
  void grow(long work, Effort effort) {
    long end = relaxation.work() + work;
    while (!isExhausted() && relaxation.work() < end && !effort.isPastRefining()) {
      diving = explore(diving == null ? open.remove() : diving);
    }
  }

  /** Closes or splits a branch, and returns the half to go on with. */
  private @Nullable Branch explore(Branch branch) {
    double cutoff = best.cutoff();
    if (branch.bound >= cutoff) {
      return close(branch.bound);
    }
    double cost = relaxation.solve(branch.holds, cutoff);
    if (cost == Double.NEGATIVE_INFINITY) {
      return close(branch.bound);
    }
    if (branch.holds != null) {
      brancher.learn(
          branch.holds.choice(),
          branch.holds.side(),
          (Math.min(cost, cutoff) - branch.parentCost) / branch.distance);
    }
    if (cost >= cutoff) {
      return close(cutoff);
    }
    Brancher.Split split = brancher.split(cost, cutoff, TreeTuning.LEAST_RISE * best.tolerance);
    if (split == null) {
      best.take(cost, relaxation);
      return close(cost);
    }
    Branch second =
        half(branch, cost, split.choice(), !split.first(), Math.min(cutoff, split.secondBound()));
    if (second.bound < cutoff) {
      open.add(second);
    } else {
      close(cutoff);
    }
    return half(branch, cost, split.choice(), split.first(), Math.min(cutoff, split.firstBound()));
  }

  private Branch half(Branch whole, double cost, int choice, boolean side, double bound) {
    return new Branch(
        new Hold(choice, side, whole.holds), bound, cost, relaxation.distance(choice, side));
  }

  private @Nullable Branch close(double bound) {
    closedBound = Math.min(closedBound, bound);
    return null;
  }
}
