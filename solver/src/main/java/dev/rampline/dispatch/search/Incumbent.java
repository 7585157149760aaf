package dev.rampline.dispatch.search;

import dev.rampline.dispatch.formulation.Adjustable;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.numerics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best exact solution that a search has found so far. */
final class Incumbent {
  private final DispatchProgram dispatch;
  private final Polisher polisher;
  private final Effort effort;
  private final List<Adjustable> adjustable;
  private Polisher.@Nullable Solution best;

  Incumbent(DispatchProgram dispatch, Polisher polisher, Effort effort) {
    this.dispatch = dispatch;
    this.polisher = polisher;
    this.effort = effort;
    adjustable = dispatch.unitsThatAre(Adjustable.class);
  }

  /** Null until there is a solution. */
  @Nullable Point point() {
    return best == null ? null : best.point();
  }

  /** Infinite until there is a solution. */
  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  void offer(Polisher.@Nullable Solution exact) {
    if (exact != null && exact.cost() < cost()) {
      best = exact;
    }
  }

  /**
   * Polishes to an exact solution on the pieces that {@code x} lies in, and keeps it if it is best.
   */
  Polisher.@Nullable Solution finish(double[] x, Point near, Chance chance) {
    Polisher.Solution exact = polisher.polish(Stage.EXACT, x, near, chance);
    if (exact == null && best == null) {
      exact = polisher.polishPatiently(x, near);
    }
    double before = cost();
    offer(exact);
    if (exact != null && exact.cost() < before) {
      adjust(exact, chance);
    }
    return exact;
  }

  private void adjust(Polisher.Solution start, Chance chance) {
    Polisher.Solution current = start;
    for (int pass = 0; pass < SearchTuning.ADJUSTING_PASSES; pass++) {
      for (Adjustable unit : adjustable) {
        Point point = current.point();
        double[] x = point.values().clone();
        if (!effort.isPastDeadline()
            && unit.adjust(point, () -> dispatch.unitPrices(point, unit), x)) {
          Polisher.Solution adjusted = polisher.polish(Stage.EXACT, x, point, chance);
          current = adjusted != null && adjusted.cost() < current.cost() ? adjusted : current;
        }
      }
      if (current.cost() == start.cost()) {
        break;
      }
    }
    offer(current);
  }
}
