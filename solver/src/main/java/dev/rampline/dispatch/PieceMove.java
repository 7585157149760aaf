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
    Point best = state.incumbent.point();
    if (best == null || (state.players.isEmpty() && chance.happens(FRESH_START))) {
      Chance rounding = attempts++ == 0 ? Chance.PLAIN : chance;
      state.incumbent.finish(state.pieces.rounded(rounding), state.relaxed, rounding);
      return;
    }
    double[] x = state.pieces.perturbed(best, chance);
    for (int k = 0;
        k < REDRAWS
            && state.pieces.patternIdentifiesChoice()
            && !tried.add(state.pieces.idlePattern(x));
        k++) {
      x = state.pieces.perturbed(best, chance);
    }
    state.incumbent.finish(x, best, chance);
  }
}
