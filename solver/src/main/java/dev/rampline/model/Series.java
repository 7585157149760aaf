package dev.rampline.model;

import java.time.Instant;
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
    WIND_SPEED,
    WIND_SPEED_SD,
    IRRADIANCE,
    IRRADIANCE_SD,
    TEMPERATURE,
    INFLOW,
    DRIVING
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
}
