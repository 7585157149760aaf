package dev.rampline.dispatch;

import dev.rampline.numerics.Point;
import java.util.HashSet;
import java.util.Set;

/** Tries other pieces for the units that are not stepped: idle intervals, CHP regions and lobes. */
final class PieceMove implements Move {
  private static final double FRESH_START = 0.2;

  private static final int REDRAWS = 10;

  private final Workbench bench;
  private final Set<Long> tried = new HashSet<>();
  private int attempts;

  PieceMove(Workbench bench) {
    this.bench = bench;
  }

  @Override
  public void attempt(Chance chance) {
    Point best = bench.best();
    if (best == null || (bench.players.isEmpty() && chance.happens(FRESH_START))) {
      Chance rounding = attempts++ == 0 ? Chance.PLAIN : chance;
      bench.finish(bench.rounded(rounding), bench.relaxed, rounding);
      return;
    }
    double[] x = bench.perturbed(best, chance);
    for (int k = 0;
        k < REDRAWS
            && bench.dispatch.problem.system().chp().isEmpty()
            && !tried.add(bench.idlePattern(x));
        k++) {
      x = bench.perturbed(best, chance);
    }
    bench.finish(x, best, chance);
  }
}
