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
  /** Over nine years of 5-minute values. */
  static final int MAX_LENGTH = 1_000_000;

  private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
  private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

  public Series {
    if (start != null && (start.isBefore(EARLIEST) || start.isAfter(LATEST))) {
      throw new BadInputException("start (" + start + ") must be in the years 1900 to 9999");
    }
    int length = load.size();
    if (length == 0) {
      throw new BadInputException("load is missing or empty");
    }
    Checks.count("load", length, MAX_LENGTH);
    load = Checks.allFinite("load", load);
    heatDemand = Checks.atLeast("heatDemand", heatDemand, 0);
    if (!heatDemand.isEmpty()) {
      Checks.sameCount("heatDemand", heatDemand.size(), "load", length);
    }
    perUnit =
        Frozen.map(
            perUnit,
            (kind, byUnit) ->
                Frozen.map(
                    byUnit,
                    (unit, values) -> {
                      String field = kind.fieldName + ": " + unit;
                      Checks.sameCount(field, values.size(), "load", length);
                      return Checks.atLeast(field, values, kind.least);
                    }));
    available =
        Frozen.map(
            available,
            (unit, flags) -> {
              Checks.sameCount("available: " + unit, flags.size(), "load", length);
              return List.copyOf(flags);
            });
    requireMeans(perUnit, Kind.WIND_SPEED_SD, Kind.WIND_SPEED);
    requireMeans(perUnit, Kind.IRRADIANCE_SD, Kind.IRRADIANCE);
  }

  /** The inputs that belong to one unit. */
  public enum Kind {
    WIND_SPEED("windSpeed", 0),
    WIND_SPEED_SD("windSpeedSd", 0),
    IRRADIANCE("irradiance", 0),
    IRRADIANCE_SD("irradianceSd", 0),
    TEMPERATURE("temperature", -273.15),
    /** Net of evaporation, so it may be negative. */
    INFLOW("inflow", -Checks.LARGEST),
    DRIVING("driving", 0);

    private final String fieldName;
    private final double least;

    Kind(String fieldName, double least) {
      this.fieldName = fieldName;
      this.least = least;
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

  private static void requireMeans(
      Map<Kind, Map<String, List<Double>>> perUnit, Kind deviation, Kind mean) {
    for (String unit : perUnit.getOrDefault(deviation, Map.of()).keySet()) {
      if (!perUnit.getOrDefault(mean, Map.of()).containsKey(unit)) {
        throw new BadInputException(
            deviation.fieldName + ": " + unit + " has a deviation but no " + mean.fieldName);
      }
    }
  }
}
