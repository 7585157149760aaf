package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.FleetRules;
import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;

/** What holds back a solar plant, with blocks or without. */
final class SolarRestraints extends WeatherRestraints<Solar> {
  @Override
  public Class<Solar> type() {
    return Solar.class;
  }

  @Override
  public Restraint fromRising(Solar unit, Scene scene) {
    Series series = scene.problem().series();
    if (unit.blocks().isEmpty()) {
      return of(unit, OutputCosts.of(unit, series, scene.t()), Restraint.SUN, scene);
    }
    double sunMw = FleetRules.resourceMw(unit, series, scene.t()).orElse(0);
    return scene.reaches(scene.mw(unit), sunMw) ? Restraint.SUN : Restraint.UNKNOWN;
  }
}
