package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.steps.Counterparty;
import dev.rampline.dispatch.steps.Scales;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the stores' directions for the incumbent's other pieces. A tree of all directions finds
 * and proves the optimum of a small problem. Where it is too large to exhaust, two moves beside it
 * find good solutions: one store's best run at a time, and small trees for a few intervals.
 */
final class DirectionSearch {
  private final SearchState state;
  private final List<TwoWayUnit> stores;
  private final DirectionTree tree;
  private final Turns turns;
  private @Nullable Point ownBest;

  DirectionSearch(SearchState state) {
    this.state = state;
    stores = state.dispatch.unitsThatAre(TwoWayUnit.class);
    tree = new DirectionTree(state, best(), null);
    turns =
        new Turns(
            List.of(
                new Way(chance -> tree.grow(SearchTuning.BRANCHES_PER_TURN)),
                new Way(new Replanning(false)::attempt),
                new Way(new Replanning(true)::attempt),
                new Way(this::branchInAWindow)),
            state.incumbent,
            state.effort);
  }

  private record Way(Consumer<Chance> step) implements Move {
    @Override
    public double firstShare() {
      return 1;
    }

    @Override
    public boolean applies() {
      return true;
    }

    @Override
    public void attempt(Chance chance) {
      step.accept(chance);
    }
  }

  /** Searches for the usual work, and returns a proven bound on the cost or negative infinity. */
  double run(double workShare, Chance chance) {
    long usualWork =
        stores.size() == 1 ? SearchTuning.WORK_FOR_ONE_STORE : SearchTuning.WORK_FOR_STORES;
    long budget = state.effort.spent() + (long) (workShare * usualWork);
    for (int turn = 0;
        !isOver()
            && !state.effort.isPastDeadline()
            && (turn < turns.moveCount() || state.effort.spent() < budget);
        turn++) {
      turns.takeNext(chance);
    }
    ownBest = best();
    return tree.bound();
  }

  boolean isOver() {
    return tree.isExhausted();
  }

  /** Whether the search is still for the incumbent's pieces. */
  boolean isCurrent() {
    return ownBest == best();
  }

  private Point best() {
    return Objects.requireNonNull(state.incumbent.point());
  }

  /** Re-plans each store in turn: first from the relaxed optimum, then from each new incumbent. */
  private final class Replanning {
    private final boolean withinRamps;
    private @Nullable Point guide;

    Replanning(boolean withinRamps) {
      this.withinRamps = withinRamps;
    }

    void attempt(Chance chance) {
      if (guide == best()) {
        return;
      }
      guide = guide == null && !state.dispatch.isRelaxed() ? state.relaxed : best();
      Point from = guide;
      Scales scales = new Scales(state.polisher.typicalPrice(), state.dispatch.size.mw());
      for (int index : chance.permutation(stores.size())) {
        TwoWayUnit store = stores.get(index);
        if (!(store instanceof EnergyStore)) {
          continue;
        }
        double[] x = from.values().clone();
        state.effort.spend(
            store.replan(
                new Counterparty(state.dispatch, store, from, withinRamps, scales, state.effort),
                x));
        Polisher.Solution solution = state.polisher.polish(Stage.EXACT, x, from, Chance.PLAIN);
        state.incumbent.offer(solution);
        from = solution == null ? from : solution.point();
      }
    }
  }

  /** Keeps the incumbent's directions outside a run of intervals, and branches on those inside. */
  private void branchInAWindow(Chance chance) {
    int length = state.dispatch.length();
    int width = 2 + chance.below(Math.max(2, SearchTuning.WINDOW_DIRECTIONS / stores.size()));
    Point best = best();
    int first = doubtfulInterval(best, chance) - chance.below(width);
    DirectionTree.Hold kept = null;
    for (TwoWayUnit store : stores) {
      for (int t = 0; t < length; t++) {
        if (t < first || t >= first + width) {
          kept = new DirectionTree.Hold(store, t, store.flows().gives(best.values(), t), kept);
        }
      }
    }
    new DirectionTree(state, best, kept).grow(SearchTuning.BRANCHES_PER_WINDOW);
  }

  /** Any interval, or one drawn by how far the directions have moved its price from the relaxed. */
  private int doubtfulInterval(Point best, Chance chance) {
    double[] moved = state.dispatch.prices(best);
    double[] relaxed = state.dispatch.prices(state.relaxed);
    Arrays.setAll(moved, t -> Math.abs(moved[t] - relaxed[t]));
    return chance.happens(0.5) ? chance.below(moved.length) : chance.weighted(moved);
  }
}
