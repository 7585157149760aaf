package dev.rampline.heuristics.encoding;

import dev.rampline.model.Emission;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import dev.rampline.model.Weights;

/**
 * Moves a thermal unit to its nearest valve point or limit, where its ripple is so strong that at
 * most the slack unit should run anywhere else. No paper lists this step, but their printed
 * schedules sit on valve points to four decimals, which their budgets do not reach without it.
 */
final class ValvePoints {
  /** With a ripple this many times as curved as the rest, 94% of each lobe is concave. */
  private static final double DOMINANCE = 10;

  private final double minMw;
  private final double maxMw;
  private final double spacingMw;

  ValvePoints(Thermal unit, Weights weights) {
    minMw = unit.minMw();
    maxMw = unit.maxMw();
    ValvePoint ripple = unit.valvePoint();
    spacingMw =
        ripple != null && dominates(ripple, unit, weights)
            ? Math.PI / Math.abs(ripple.frequency())
            : 0;
  }

  /** False if the unit's ripple is weak, or does not count in the objective. */
  boolean attract() {
    return spacingMw != 0;
  }

  /** The output itself, unless the valve points attract. */
  double nearest(double mw) {
    if (!attract()) {
      return mw;
    }
    double valvePoint = minMw + spacingMw * Math.rint((mw - minMw) / spacingMw);
    return Math.abs(valvePoint - mw) < maxMw - mw ? valvePoint : maxMw;
  }

  private static boolean dominates(ValvePoint ripple, Thermal unit, Weights weights) {
    Emission emission = unit.emission();
    double rippleCurvature =
        weights.cost() * Math.abs(ripple.amplitude()) * ripple.frequency() * ripple.frequency();
    double smoothCurvature =
        2 * (weights.cost() * unit.cost().quadratic() + weights.emission() * emission.quadratic());
    return rippleCurvature > DOMINANCE * Math.max(0, smoothCurvature);
  }
}
