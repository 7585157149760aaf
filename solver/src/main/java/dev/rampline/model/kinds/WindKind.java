package dev.rampline.model.kinds;

import dev.rampline.model.Distribution;
import dev.rampline.model.Wind;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wind farms. */
final class WindKind implements UnitKind<Wind> {
  @Override
  public Class<Wind> type() {
    return Wind.class;
  }

  @Override
  public String name() {
    return "wind";
  }

  @Override
  public Wind read(JsonInput json) {
    return WeatherUnitJson.readWind(json);
  }

  @Override
  public JsonOutput write(Wind unit) {
    return WeatherUnitJson.write(unit);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW);
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.WIND_SPEED);
  }

  @Override
  public @Nullable Distribution distribution(Wind unit, Input input) {
    return input == Input.WIND_SPEED ? unit.weibull() : null;
  }

  @Override
  public @Nullable String reasonToNeed(Wind unit, Input input) {
    return input == Input.WIND_SPEED && unit.weibull() == null ? "no weibull" : null;
  }

  @Override
  public double ratingMw(Wind unit) {
    return unit.ratedMw();
  }

  @Override
  public Wind stopped(Wind unit) {
    return unit;
  }
}
