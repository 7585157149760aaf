package dev.rampline.evaluation.causes;

import dev.rampline.model.Boiler;
import dev.rampline.model.Chp;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;

/** What keeps a unit from making more heat. */
final class HeatRestraints {
  private HeatRestraints() {}

  static Restraint fromRising(Unit unit, Scene scene) {
    if (!scene.isInService(unit)) {
      return Restraint.OUT_OF_SERVICE;
    }
    double mwth = scene.mwth(unit);
    if (scene.reaches(mwth, UnitKinds.of(unit).mostOf(unit, Input.HEAT_DEMAND))) {
      return Restraint.AT_MAXIMUM;
    }
    double slope = scene.slope(at -> cost(unit, scene.mw(unit), at), mwth);
    if (scene.isDear(scene.system().objective().cost() * slope)) {
      return Restraint.DEAR;
    }
    return unit instanceof Chp chp && GeneratorRestraints.leavesRegion(chp, 0, 1, scene)
        ? Restraint.REGION
        : Restraint.UNKNOWN;
  }

  private static double cost(Unit unit, double mw, double mwth) {
    if (unit instanceof Chp chp) {
      return chp.costAt(mw, mwth);
    }
    return unit instanceof Boiler boiler ? boiler.cost().at(mwth) : 0;
  }
}
