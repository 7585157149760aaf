package dev.rampline.app.study;

import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Weights;
import dev.rampline.model.internal.Words;

/** Names a case's totals with their units, as in "cost, $/h" or "emission, lb in 24 h". */
final class AxisLabels {
  /** A case names no currency, but every paper counts in dollars. */
  static final String DOLLARS = "$";

  private AxisLabels() {}

  static String cost(Case system, String currency) {
    return "cost, " + currency + period(system);
  }

  static String emission(Case system) {
    return "emission, " + system.emissionUnit() + period(system);
  }

  /** A sum has the unit of the cost in it, since the other weights are then prices. */
  static String objective(Case system) {
    Weights weights = system.objective();
    if (weights.asMap().size() > 1 || !weights.asMap().containsValue(1.0)) {
      return "objective, " + (weights.cost() == 1 ? DOLLARS + period(system) : "weighted sum");
    } else if (weights.cost() > 0) {
      return cost(system, DOLLARS);
    } else if (weights.emission() > 0) {
      return emission(system);
    } else if (weights.loss() > 0) {
      return "loss, " + (hours(system) == 1 ? "MW" : "MWh" + period(system));
    }
    return weights.lIndex() > 0 ? "L-index, no unit" : "voltage deviation, p.u.";
  }

  static double hours(Case system) {
    return Problem.of(system).series().length() * system.hours();
  }

  private static String period(Case system) {
    double hours = hours(system);
    return hours == 1 ? "/h" : " in " + Words.number(hours) + " h";
  }
}
