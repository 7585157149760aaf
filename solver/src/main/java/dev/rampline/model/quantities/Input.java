package dev.rampline.model.quantities;

import dev.rampline.model.Series;
import dev.rampline.model.internal.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A quantity that comes as a number for each interval: in a case's series, or as a forecast. */
public enum Input {
  /** Net load can be negative. */
  LOAD("Load", "MW", Least.NONE, Place.SYSTEM, Trait.UNCERTAIN),
  HEAT_DEMAND("Heat demand", "MWth", 0, Place.SYSTEM),
  WIND_SPEED(
      "Wind speed",
      "m/s",
      0,
      Place.unit(Series.Kind.WIND_SPEED, Series.Kind.WIND_SPEED_SD),
      Trait.UNCERTAIN,
      Trait.RESOURCE),
  IRRADIANCE(
      "Irradiance",
      "W/m²",
      0,
      Place.unit(Series.Kind.IRRADIANCE, Series.Kind.IRRADIANCE_SD),
      Trait.UNCERTAIN,
      Trait.RESOURCE),
  TEMPERATURE("Temperature", "°C", Least.ABSOLUTE_ZERO, Place.unit(Series.Kind.TEMPERATURE)),
  /** Net of evaporation, so it may be negative. */
  INFLOW("Inflow of water", "per hour", Least.NONE, Place.unit(Series.Kind.INFLOW)),
  DRIVING("Power drawn by driving", "MW", 0, Place.unit(Series.Kind.DRIVING)),
  GENERATION(
      "Power that a plant could give",
      "MW",
      0,
      Place.unit(Series.Kind.GENERATION),
      Trait.UNCERTAIN,
      Trait.RESOURCE),
  MUST_TAKE("Power that may not be curtailed", "MW", 0, Place.unit(Series.Kind.MUST_TAKE)),
  RESERVE("Spinning reserve needed", "MW", 0, Place.SYSTEM),
  IMPORT_PRICE(
      "Price of imports", "per MWh", Least.NONE, Place.unit(Series.Kind.IMPORT_PRICE), Trait.PRICE),
  EXPORT_PRICE(
      "Price of exports", "per MWh", Least.NONE, Place.unit(Series.Kind.EXPORT_PRICE), Trait.PRICE),
  FUEL_PRICE(
      "Price of fuel",
      "per unit of fuel",
      Least.NONE,
      Place.unit(Series.Kind.FUEL_PRICE),
      Trait.PRICE);

  /** What sets an input apart. */
  public enum Trait {
    /** A round waits for its forecast, and a replay simulates its errors. */
    UNCERTAIN,
    /** It is what a plant makes power from, so a plant that is out of service has none. */
    RESOURCE,
    /** It is money, and has no bearing on what a unit can do. */
    PRICE
  }

  /** Where a series keeps the values and their deviations, if they belong to units. */
  private record Place(Series.@Nullable Kind values, Series.@Nullable Kind deviations) {
    static final Place SYSTEM = new Place(null, null);

    static Place unit(Series.Kind values) {
      return new Place(values, null);
    }

    static Place unit(Series.Kind values, Series.Kind deviations) {
      return new Place(values, deviations);
    }
  }

  private static final class Least {
    static final double NONE = Double.NEGATIVE_INFINITY;
    static final double ABSOLUTE_ZERO = -273.15;
  }

  private final String field = Words.camelCase(this);
  private final String title;
  private final String measure;
  private final double least;
  private final Series.@Nullable Kind valueKind;
  private final Series.@Nullable Kind sdKind;
  private final boolean uncertain;
  private final boolean resource;
  private final boolean price;

  Input(String title, String measure, double least, Place place, Trait... traits) {
    this.title = title;
    this.measure = measure;
    this.least = least;
    valueKind = place.values();
    sdKind = place.deviations();
    uncertain = List.of(traits).contains(Trait.UNCERTAIN);
    resource = List.of(traits).contains(Trait.RESOURCE);
    price = List.of(traits).contains(Trait.PRICE);
  }

  /** The input whose values, or deviations, a series keeps under that kind. */
  public static Input of(Series.Kind kind) {
    for (Input input : values()) {
      if (input.valueKind == kind || input.sdKind == kind) {
        return input;
      }
    }
    throw new IllegalStateException("no input is declared for " + kind);
  }

  /** The least value that a series may keep under that kind. No deviation is negative. */
  public static double least(Series.Kind kind) {
    Input input = of(kind);
    return kind == input.sdKind ? 0 : input.least;
  }

  /** Those that belong to the whole system and not to a unit. */
  public static List<Input> ofSystem() {
    return Stream.of(values()).filter(input -> !input.isPerUnit()).toList();
  }

  /** Its name in a case file, such as {@code windSpeed}. */
  public String field() {
    return field;
  }

  public String title() {
    return title;
  }

  /** The unit of its values. That of water is each case's own. */
  public String measure() {
    return measure;
  }

  /** The least value it can have, or negative infinity. */
  public double least() {
    return least;
  }

  public boolean isPerUnit() {
    return valueKind != null;
  }

  public boolean isUncertain() {
    return uncertain;
  }

  public boolean isResource() {
    return resource;
  }

  public boolean isPrice() {
    return price;
  }

  /** Null if it belongs to the whole system. */
  public Series.@Nullable Kind valueKind() {
    return valueKind;
  }

  /** Null if its standard deviation has no effect. */
  public Series.@Nullable Kind sdKind() {
    return sdKind;
  }

  /** The values for one unit or, if it is not per unit, for the system; empty if there are none. */
  public List<Double> valuesIn(Series series, @Nullable String unit) {
    return isPerUnit()
        ? column(series, valueKind, unit)
        : series.systemWide().getOrDefault(this, List.of());
  }

  /** The standard deviations of {@link #valuesIn}; empty if there are none. */
  public List<Double> sdIn(Series series, @Nullable String unit) {
    return column(series, sdKind, unit);
  }

  private static List<Double> column(
      Series series, Series.@Nullable Kind kind, @Nullable String unit) {
    return kind == null || unit == null ? List.of() : series.values(kind, unit);
  }
}
