package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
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

  /** The unit of its values. That of water is each case's own. */
  public String measure() {
    return switch (this) {
      case LOAD, DRIVING -> "MW";
      case HEAT_DEMAND -> "MWth";
      case WIND_SPEED -> "m/s";
      case IRRADIANCE -> "W/m²";
      case TEMPERATURE -> "°C";
      case INFLOW -> "per hour";
    };
  }

  /**
   * Where a series keeps its values; null if it belongs to the whole system and not to a unit. Not
   * API.
   */
  public Series.@Nullable Kind valueKind() {
    return valueKind;
  }

  /** Where a series keeps its standard deviations; null if they have no effect. Not API. */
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

  /**
   * The law that a unit assumes for it where there is no forecast; null if there is none. Not API.
   */
  public @Nullable Distribution distribution(Unit unit) {
    if (this == WIND_SPEED && unit instanceof Wind farm) {
      return farm.weibull();
    }
    return this == IRRADIANCE && unit instanceof Solar plant ? plant.distribution() : null;
  }
}
