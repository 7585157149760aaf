package dev.rampline.model.kinds;

import dev.rampline.model.Distribution;
import dev.rampline.model.Solar;
import dev.rampline.model.internal.JsonInput;
import dev.rampline.model.internal.JsonOutput;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solar plants, with or without blocks that switch. */
final class SolarKind implements UnitKind<Solar> {
  @Override
  public Class<Solar> type() {
    return Solar.class;
  }

  @Override
  public String name() {
    return "solar";
  }

  @Override
  public Solar read(JsonInput json) {
    return WeatherUnitJson.readSolar(json);
  }

  @Override
  public JsonOutput write(Solar unit) {
    return WeatherUnitJson.write(unit);
  }

  @Override
  public List<Attribute<?>> attributes() {
    return List.of(Attribute.POWER_MW, Attribute.BLOCKS_ON);
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.IRRADIANCE, Input.TEMPERATURE);
  }

  @Override
  public @Nullable Distribution distribution(Solar unit, Input input) {
    return input == Input.IRRADIANCE ? unit.distribution() : null;
  }

  @Override
  public @Nullable String reasonToNeed(Solar unit, Input input) {
    if (input != Input.IRRADIANCE) {
      return null;
    }
    if (!unit.blocks().isEmpty()) {
      return "blocks";
    }
    return unit.distribution() == null ? "no lognormal or weibullMixture" : null;
  }

  @Override
  public double ratingMw(Solar unit) {
    return unit.ratedMw();
  }

  @Override
  public Solar stopped(Solar unit) {
    return unit;
  }
}
