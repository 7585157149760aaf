package dev.rampline.app.print;

import dev.rampline.evaluation.Reserves;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;

/** The spinning reserve of all units in an interval, against what it must add up to. */
public record ReserveBalance(double heldMw, double needMw) {
  public static final ReserveBalance NONE = new ReserveBalance(0, 0);

  public static boolean isNeededIn(Case system) {
    return system.series() != null && Reserves.areNeeded(Problem.of(system));
  }

  static ReserveBalance of(Problem problem, int t, Interval decided) {
    return new ReserveBalance(
        decided.reserveMw().values().stream().mapToDouble(Double::doubleValue).sum(),
        Reserves.needMw(problem, decided, t));
  }
}
