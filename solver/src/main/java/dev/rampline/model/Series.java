package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
import dev.rampline.model.quantities.Flag;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run of input data. Every list is as long as the load.
 *
 * @param systemWide not API; {@link #load}, {@link #heatDemand} and {@link #reserve} give these
 * @param perUnit by kind and then by unit id
 * @param flags not API; {@link #available} and {@link #mustRun} give these
 */
public record Series(
    @Nullable Instant start,
    Map<Input, List<Double>> systemWide,
    Map<Kind, Map<String, List<Double>>> perUnit,
    Map<Flag, Map<String, List<Boolean>>> flags) {
  /** Over nine years of 5-minute values. */
  static final int MAX_LENGTH = 1_000_000;

  private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
  private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

  public Series {
    if (start != null && (start.isBefore(EARLIEST) || start.isAfter(LATEST))) {
      throw new BadInputException("start (" + start + ") must be in the years 1900 to 9999");
    }
    int length = systemWide.getOrDefault(Input.LOAD, List.of()).size();
    if (length == 0) {
      throw new BadInputException("load is missing or empty");
    }
    Checks.count("load", length, MAX_LENGTH);
    systemWide = SeriesChecks.systemWide(systemWide, length);
    perUnit = SeriesChecks.perUnit(perUnit, length);
    flags = SeriesChecks.flags(flags, length);
    SeriesChecks.deviationsHaveMeans(perUnit);
  }

  /**
   * A series from its lists.
   *
   * @param heatDemand may be empty
   * @param available by unit id; false takes it out of service
   */
  public Series(
      @Nullable Instant start,
      List<Double> load,
      List<Double> heatDemand,
      Map<Kind, Map<String, List<Double>>> perUnit,
      Map<String, List<Boolean>> available) {
    this(
        start,
        Map.of(Input.LOAD, load, Input.HEAT_DEMAND, heatDemand),
        perUnit,
        Map.of(Flag.AVAILABLE, available));
  }

  /** The inputs that belong to one unit. */
  public enum Kind {
    WIND_SPEED,
    WIND_SPEED_SD,
    IRRADIANCE,
    IRRADIANCE_SD,
    TEMPERATURE,
    INFLOW,
    DRIVING,
    GENERATION,
    MUST_TAKE,
    IMPORT_PRICE,
    EXPORT_PRICE,
    FUEL_PRICE;

    private final String fieldName = Words.camelCase(this);

    /** Its name in a case file. */
    public String fieldName() {
      return fieldName;
    }
  }

  /** A series of nothing but load. */
  public static Series ofLoad(double... mw) {
    return new SeriesDraft().put(Input.LOAD, boxed(mw)).build();
  }

  public Series withStart(@Nullable Instant value) {
    return new SeriesDraft(this).start(value).build();
  }

  public Series withHeatDemand(double... mwth) {
    return new SeriesDraft(this).put(Input.HEAT_DEMAND, boxed(mwth)).build();
  }

  public Series withReserve(double... mw) {
    return new SeriesDraft(this).put(Input.RESERVE, boxed(mw)).build();
  }

  /** The same series, with these values of one kind for one unit. */
  public Series with(Kind kind, String unit, double... values) {
    return new SeriesDraft(this).put(kind, unit, boxed(values)).build();
  }

  public Series withAvailable(String unit, List<Boolean> values) {
    return new SeriesDraft(this).put(Flag.AVAILABLE, unit, values).build();
  }

  public Series withMustRun(String unit, List<Boolean> values) {
    return new SeriesDraft(this).put(Flag.MUST_RUN, unit, values).build();
  }

  public List<Double> load() {
    return Input.LOAD.valuesIn(this, null);
  }

  /** Empty if there is none. */
  public List<Double> heatDemand() {
    return Input.HEAT_DEMAND.valuesIn(this, null);
  }

  /** By unit id; false takes it out of service. */
  public Map<String, List<Boolean>> available() {
    return Flag.AVAILABLE.in(this);
  }

  /** The spinning reserve that is needed, in MW; empty if none is stated. */
  public List<Double> reserve() {
    return Input.RESERVE.valuesIn(this, null);
  }

  /** By unit id; true keeps a unit with commitment on. */
  public Map<String, List<Boolean>> mustRun() {
    return Flag.MUST_RUN.in(this);
  }

  /** The number of intervals. */
  public int length() {
    return load().size();
  }

  /** A unit's values of one kind, or an empty list if it has none. */
  public List<Double> values(Kind kind, String unit) {
    return perUnit.getOrDefault(kind, Map.of()).getOrDefault(unit, List.of());
  }

  /** A unit's value in interval {@code t}, counted from 0, or {@code otherwise} if it has none. */
  public double valueOr(Kind kind, String unit, int t, double otherwise) {
    List<Double> values = values(kind, unit);
    return values.isEmpty() ? otherwise : values.get(t);
  }

  /** What a unit's running cost is multiplied by in an interval. Not API. */
  public double fuelPrice(String unit, int t) {
    return valueOr(Kind.FUEL_PRICE, unit, t, 1);
  }

  public boolean isAvailable(String unit, int t) {
    return Flag.AVAILABLE.at(this, unit, t);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
