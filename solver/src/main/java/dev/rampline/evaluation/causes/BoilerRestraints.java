package dev.rampline.evaluation.causes;

import dev.rampline.model.Boiler;

/** Below its maximum, only its cost holds back a boiler. */
final class BoilerRestraints implements UnitRestraints<Boiler> {
  @Override
  public Class<Boiler> type() {
    return Boiler.class;
  }

  @Override
  public Restraint fromHeating(Boiler unit, Scene scene) {
    return scene.isHeatDear(unit, unit.cost()::at) ? Restraint.DEAR : Restraint.UNKNOWN;
  }
}
