package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.FleetRules;
import dev.rampline.evaluation.OutputCost;
import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.util.Optional;

/** What keeps a wind farm or a solar plant that is in service from giving more. */
final class WeatherRestraints {
  private WeatherRestraints() {}

  /** Empty for a unit of another kind. */
  static Optional<Restraint> fromRising(Unit unit, Scene scene) {
    Series series = scene.problem().series();
    if (unit instanceof Wind farm) {
      return Optional.of(of(unit, OutputCosts.of(farm, series, scene.t()), Restraint.WIND, scene));
    }
    if (!(unit instanceof Solar plant)) {
      return Optional.empty();
    }
    if (plant.blocks().isEmpty()) {
      return Optional.of(of(unit, OutputCosts.of(plant, series, scene.t()), Restraint.SUN, scene));
    }
    double sunMw = FleetRules.resourceMw(unit, series, scene.t()).orElse(0);
    return Optional.of(scene.reaches(scene.mw(unit), sunMw) ? Restraint.SUN : Restraint.UNKNOWN);
  }

  private static Restraint of(Unit unit, OutputCost cost, Restraint weather, Scene scene) {
    double mw = scene.mw(unit);
    if (scene.reaches(mw, cost.maxMw())) {
      return weather;
    }
    return scene.isDear(unit, scene.system().objective().cost() * cost.slope(mw))
        ? Restraint.DEAR
        : Restraint.UNKNOWN;
  }
}
