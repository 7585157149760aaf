package dev.rampline.model;

import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run of input data. Every list is as long as {@code load}, except that {@code heatDemand} may be
 * empty.
 *
 * @param perUnit by kind and then by unit id
 * @param available by the id of a thermal or CHP unit; false takes it out of service
 */
public record Series(
    @Nullable Instant start,
    List<Double> load,
    List<Double> heatDemand,
    Map<Kind, Map<String, List<Double>>> perUnit,
    Map<String, List<Boolean>> available) {
  /** The inputs that belong to one unit. */
  public enum Kind {
    WIND_SPEED("windSpeed"),
    WIND_SPEED_SD("windSpeedSd"),
    IRRADIANCE("irradiance"),
    IRRADIANCE_SD("irradianceSd"),
    TEMPERATURE("temperature"),
    INFLOW("inflow"),
    DRIVING("driving");

    private final String fieldName;

    Kind(String fieldName) {
      this.fieldName = fieldName;
    }

    /** Its name in a case file. */
    public String fieldName() {
      return fieldName;
    }
  }

  /** A series of nothing but load. */
  public static Series ofLoad(double... mw) {
    return new Series(null, boxed(mw), List.of(), Map.of(), Map.of());
  }

  public Series withStart(@Nullable Instant value) {
    return new Series(value, load, heatDemand, perUnit, available);
  }

  public Series withHeatDemand(double... mwth) {
    return new Series(start, load, boxed(mwth), perUnit, available);
  }

  /** The same series, with these values of one kind for one unit. */
  public Series with(Kind kind, String unit, double... values) {
    Map<String, List<Double>> byUnit = new LinkedHashMap<>(perUnit.getOrDefault(kind, Map.of()));
    byUnit.put(unit, boxed(values));
    Map<Kind, Map<String, List<Double>>> byKind = new LinkedHashMap<>(perUnit);
    byKind.put(kind, byUnit);
    return new Series(start, load, heatDemand, byKind, available);
  }

  public Series withAvailable(String unit, List<Boolean> flags) {
    Map<String, List<Boolean>> byUnit = new LinkedHashMap<>(available);
    byUnit.put(unit, flags);
    return new Series(start, load, heatDemand, perUnit, byUnit);
  }

  /** The number of intervals. */
  public int length() {
    return load.size();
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

  public boolean isAvailable(String unit, int t) {
    List<Boolean> flags = available.get(unit);
    return flags == null || flags.get(t);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
