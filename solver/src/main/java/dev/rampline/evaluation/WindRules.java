package dev.rampline.evaluation;

import dev.rampline.model.Series;
import dev.rampline.model.Wind;
import java.util.OptionalDouble;

/** The limits and cost of wind farms. */
final class WindRules extends ResourceRules<Wind> {
  @Override
  public Class<Wind> type() {
    return Wind.class;
  }

  @Override
  OutputCost outputCost(Wind unit, Series series, int t) {
    return OutputCosts.of(unit, series, t);
  }

  @Override
  public OptionalDouble resourceMw(Wind unit, Series series, int t) {
    double speed = series.valueOr(Series.Kind.WIND_SPEED, unit.id(), t, 0);
    return OptionalDouble.of(series.isAvailable(unit.id(), t) ? unit.availableMw(speed) : 0);
  }
}
