package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands out patterns of idle hydro intervals, most promising first. Each comes as the optimum for
 * that pattern with the stepped units relaxed, which is quick to find and ranks patterns well.
 */
final class IdlePatterns {
  private final SearchState state;
  private final Set<Long> seen = new HashSet<>();
  private final List<Polisher.Solution> waiting = new ArrayList<>();
  private Polisher.@Nullable Solution cheapest;
  private Point favourite;

  IdlePatterns(SearchState state) {
    this.state = state;
    favourite = state.relaxed;
  }

  /** Makes a pattern that did well the one to vary. */
  void favour(Point pattern) {
    favourite = pattern;
  }

  /** The best pattern not yet handed out or, if no new one turns up, the favourite. */
  Point next(Chance chance) {
    if (!state.pieces.exist()) {
      return favourite;
    }
    if (seen.isEmpty()) {
      Point best = state.incumbent.point();
      survey(best == null ? state.pieces.rounded(Chance.PLAIN) : best.values().clone());
    } else {
      for (int found = 0, draws = 0;
          found < SearchTuning.SURVEYED_PER_PATTERN
              && draws < SearchTuning.REDRAWS * SearchTuning.SURVEYED_PER_PATTERN;
          draws++) {
        Point from =
            cheapest == null || chance.happens(SearchTuning.VARY_FAVOURITE)
                ? favourite
                : cheapest.point();
        found +=
            survey(
                    chance.happens(SearchTuning.FRESH_START)
                        ? state.pieces.rounded(chance)
                        : state.pieces.perturbed(from, chance))
                ? 1
                : 0;
      }
    }
    waiting.sort(Comparator.comparingDouble(Polisher.Solution::cost));
    waiting
        .subList(Math.min(waiting.size(), SearchTuning.MOST_WAITING_PATTERNS), waiting.size())
        .clear();
    return waiting.isEmpty() ? favourite : waiting.remove(0).point();
  }

  private boolean survey(double[] x) {
    if (!seen.add(state.pieces.idlePattern(x))) {
      return false;
    }
    Polisher.Solution rounded =
        state.polisher.polish(
            Stage.ROUNDED, x, cheapest == null ? state.relaxed : cheapest.point(), Chance.PLAIN);
    if (rounded != null) {
      Polisher.Solution ranked = new Polisher.Solution(rounded.point(), state.relaxedCost(rounded));
      waiting.add(ranked);
      cheapest = cheapest == null || ranked.cost() < cheapest.cost() ? ranked : cheapest;
    }
    return true;
  }
}
