package dev.rampline.evaluation.causes;

import dev.rampline.model.Thermal;

/** What holds back a thermal unit: its cost, its ramps and its prohibited zones. */
final class ThermalRestraints extends GeneratorRestraints<Thermal> {
  @Override
  public Class<Thermal> type() {
    return Thermal.class;
  }

  @Override
  public Restraint fromRising(Thermal unit, Scene scene) {
    if (isDear(unit, unit::costAt, scene)) {
      return Restraint.DEAR;
    }
    double mw = scene.mw(unit);
    boolean underZone =
        unit.prohibitedZones().stream()
            .anyMatch(zone -> scene.reaches(mw, zone.min()) && mw < zone.max());
    return rampUp(unit, scene).orElse(underZone ? Restraint.ZONE : Restraint.UNKNOWN);
  }

  @Override
  public Restraint fromFalling(Thermal unit, Scene scene) {
    double mw = scene.mw(unit);
    boolean overZone =
        unit.prohibitedZones().stream()
            .anyMatch(zone -> scene.reaches(zone.max(), mw) && mw > zone.min());
    Restraint own = rampDown(unit, scene).orElse(overZone ? Restraint.ZONE : Restraint.UNKNOWN);
    return CommitmentRestraints.fromFalling(unit, scene).orElse(own);
  }
}
