package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Wind;

/** What holds back a wind farm. */
final class WindRestraints extends WeatherRestraints<Wind> {
  @Override
  public Class<Wind> type() {
    return Wind.class;
  }

  @Override
  public Restraint fromRising(Wind unit, Scene scene) {
    return of(
        unit, OutputCosts.of(unit, scene.problem().series(), scene.t()), Restraint.WIND, scene);
  }
}
