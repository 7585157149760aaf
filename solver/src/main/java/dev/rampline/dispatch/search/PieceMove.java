package dev.rampline.dispatch.search;

import dev.rampline.dispatch.support.Chance;
import dev.rampline.numerics.Point;
import java.util.HashSet;
import java.util.Set;

/** Tries other pieces for the units that are not stepped: idle intervals, CHP regions and lobes. */
final class PieceMove implements Move {
  private final SearchState state;
  private final Set<Long> tried = new HashSet<>();
  private int attempts;

  PieceMove(SearchState state) {
    this.state = state;
  }

  @Override
  public boolean applies() {
    if (state.hasSteppedUnits()) {
      // The moves that place steps already vary the idle intervals.
      return state.pieces.exist() && !state.pieces.patternIdentifiesChoice();
    }
    // No other move applies, so the first solution is also this one's to find.
    return state.pieces.exist() || state.incumbent.point() == null;
  }

  @Override
  public double firstShare() {
    return state.hasSteppedUnits() ? SearchTuning.PIECE_SHARE_BESIDE_STEPS : 1;
  }

  @Override
  public void attempt(Chance chance) {
    Point best = state.incumbent.point();
    if (best == null || (!state.hasSteppedUnits() && chance.happens(SearchTuning.FRESH_START))) {
      Chance rounding = attempts++ == 0 ? Chance.PLAIN : chance;
      state.incumbent.finish(state.pieces.rounded(rounding), state.relaxed, rounding);
      return;
    }
    double[] x = state.pieces.perturbed(best, chance);
    for (int k = 0;
        k < SearchTuning.REDRAWS
            && state.pieces.patternIdentifiesChoice()
            && !tried.add(state.pieces.idlePattern(x));
        k++) {
      x = state.pieces.perturbed(best, chance);
    }
    state.incumbent.finish(x, best, chance);
  }
}
