package dev.rampline.evaluation.causes;

import dev.rampline.model.HeatPump;

/** A heat pump trades one balance against the other. */
final class HeatPumpRestraints implements UnitRestraints<HeatPump> {
  @Override
  public Class<HeatPump> type() {
    return HeatPump.class;
  }

  @Override
  public Restraint fromRising(HeatPump unit, Scene scene) {
    return Restraint.HEAT_NEEDED;
  }

  @Override
  public Restraint fromFalling(HeatPump unit, Scene scene) {
    return Restraint.HEAT_UNWANTED;
  }

  @Override
  public Restraint fromHeating(HeatPump unit, Scene scene) {
    return Restraint.POWER_SHORT;
  }

  @Override
  public boolean isMissed(HeatPump unit) {
    return false;
  }
}
