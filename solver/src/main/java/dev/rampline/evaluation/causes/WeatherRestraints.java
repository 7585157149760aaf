package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.OutputCost;
import dev.rampline.model.Unit;

/**
 * What holds back wind farms and solar plants alike: the weather, and the cost of counting on it.
 */
abstract class WeatherRestraints<U extends Unit> implements UnitRestraints<U> {
  static Restraint of(Unit unit, OutputCost cost, Restraint weather, Scene scene) {
    double mw = scene.mw(unit);
    if (scene.reaches(mw, cost.maxMw())) {
      return weather;
    }
    return scene.isDear(unit, scene.system().objective().cost() * cost.slope(mw))
        ? Restraint.DEAR
        : Restraint.UNKNOWN;
  }
}
