package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.model.Chp;

/** What holds back a CHP unit: its cost, its region of heat and power, and its ramps. */
final class ChpRestraints extends GeneratorRestraints<Chp> {
  /** How far past a point, in tolerances, to look for the edge of a region. */
  private static final double PROBE_TOLERANCES = 100;

  @Override
  public Class<Chp> type() {
    return Chp.class;
  }

  @Override
  public Restraint fromRising(Chp unit, Scene scene) {
    if (isDear(unit, mw -> unit.costAt(mw, scene.mwth(unit)), scene)) {
      return Restraint.DEAR;
    }
    return leavesRegion(unit, 1, 0, scene)
        ? Restraint.REGION
        : rampUp(unit, scene).orElse(Restraint.UNKNOWN);
  }

  @Override
  public Restraint fromFalling(Chp unit, Scene scene) {
    Restraint own =
        leavesRegion(unit, -1, 0, scene)
            ? Restraint.REGION
            : rampDown(unit, scene).orElse(Restraint.UNKNOWN);
    return CommitmentRestraints.fromFalling(unit, scene).orElse(own);
  }

  @Override
  public Restraint fromHeating(Chp unit, Scene scene) {
    if (scene.isHeatDear(unit, mwth -> unit.costAt(scene.mw(unit), mwth))) {
      return Restraint.DEAR;
    }
    return leavesRegion(unit, 0, 1, scene) ? Restraint.REGION : Restraint.UNKNOWN;
  }

  /** Whether a small step of power and heat in this direction would leave the unit's region. */
  private static boolean leavesRegion(Chp unit, int power, int heat, Scene scene) {
    double step = PROBE_TOLERANCES * scene.toleranceMw();
    double mw = scene.mw(unit) + power * step;
    double mwth = scene.mwth(unit) + heat * step;
    // A point that slides along an edge stays in.
    return AllowedOutputs.distanceOutside(unit, mw, mwth) > scene.toleranceMw();
  }
}
