package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a forecast can be about. */
public enum Quantity {
  LOAD(null, null),
  HEAT_DEMAND(null, null),
  WIND_SPEED(Series.Kind.WIND_SPEED, Series.Kind.WIND_SPEED_SD),
  IRRADIANCE(Series.Kind.IRRADIANCE, Series.Kind.IRRADIANCE_SD),
  TEMPERATURE(Series.Kind.TEMPERATURE, null),
  INFLOW(Series.Kind.INFLOW, null),
  DRIVING(Series.Kind.DRIVING, null);

  private final Series.@Nullable Kind valueKind;
  private final Series.@Nullable Kind sdKind;

  Quantity(Series.@Nullable Kind valueKind, Series.@Nullable Kind sdKind) {
    this.valueKind = valueKind;
    this.sdKind = sdKind;
  }

  /** The name in topics and feeds, such as {@code wind-speed}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Where a series keeps its values; null if it belongs to the whole system and not to a unit. */
  public Series.@Nullable Kind valueKind() {
    return valueKind;
  }

  /** Where a series keeps its standard deviations; null if they have no effect. */
  public Series.@Nullable Kind sdKind() {
    return sdKind;
  }

  /** The units of a case that it bears on. */
  public List<? extends Unit> units(Case system) {
    return switch (this) {
      case LOAD, HEAT_DEMAND -> List.of();
      case WIND_SPEED -> system.wind();
      case IRRADIANCE, TEMPERATURE -> system.solar();
      case INFLOW -> system.hydro();
      case DRIVING -> system.storage();
    };
  }
}
