package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import java.util.Collections;

/** What holds back a plant that is forecast in MW. */
final class RenewableRestraints extends WeatherRestraints<Renewable> {
  @Override
  public Class<Renewable> type() {
    return Renewable.class;
  }

  /** It has no rating, so the peak of its forecast stands in for one. */
  @Override
  public double ratingMw(Renewable unit, Scene scene) {
    return Collections.max(scene.problem().series().values(Series.Kind.GENERATION, unit.id()));
  }

  @Override
  public Restraint fromRising(Renewable unit, Scene scene) {
    return of(
        unit, OutputCosts.of(unit, scene.problem().series(), scene.t()), Restraint.FORECAST, scene);
  }
}
