package dev.rampline.dispatch;

import dev.rampline.numerics.Point;
import java.util.HashSet;
import java.util.Set;

/** Tries other pieces for the units that are not stepped: idle intervals, CHP regions and lobes. */
final class PieceMove implements Move {
  private static final double FRESH_START = 0.2;

  private static final int REDRAWS = 10;

  private final SearchState state;
  private final Set<Long> tried = new HashSet<>();
  private int attempts;

  PieceMove(SearchState state) {
    this.state = state;
  }

  @Override
  public void attempt(Chance chance) {
    Point best = state.best();
    if (best == null || (state.players.isEmpty() && chance.happens(FRESH_START))) {
      Chance rounding = attempts++ == 0 ? Chance.PLAIN : chance;
      state.finish(state.rounded(rounding), state.relaxed, rounding);
      return;
    }
    double[] x = state.perturbed(best, chance);
    for (int k = 0;
        k < REDRAWS
            && state.dispatch.problem.system().chp().isEmpty()
            && !tried.add(state.idlePattern(x));
        k++) {
      x = state.perturbed(best, chance);
    }
    state.finish(x, best, chance);
  }
}
