package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The rules for upward spinning reserve. The MW that are needed come from {@link Series#reserve}.
 *
 * @param coverLargestUnit whether the loss of any one thermal or CHP unit must be within the
 *     reserve of the rest
 * @param sustainHours for how long a store's energy must back its reserve
 * @param shortfallCost the objective's price per MW and hour that is missing; null for the usual
 *     one
 */
public record ReservePolicy(
    boolean coverLargestUnit, double sustainHours, @Nullable Double shortfallCost) {
  public static final ReservePolicy DEFAULT = new ReservePolicy(false, 1, null);

  public ReservePolicy {
    Checks.positive("sustainHours", sustainHours);
    if (shortfallCost != null) {
      Checks.notNegative("shortfallCost", shortfallCost);
    }
  }

  /**
   * The price in force. Unless set it is half of {@code unservedCost}, so that load comes first.
   */
  public double shortfallCost(double unservedCost) {
    return shortfallCost == null ? unservedCost / 2 : shortfallCost;
  }

  public ReservePolicy withCoverLargestUnit(boolean value) {
    return new ReservePolicy(value, sustainHours, shortfallCost);
  }

  public ReservePolicy withSustainHours(double value) {
    return new ReservePolicy(coverLargestUnit, value, shortfallCost);
  }

  public ReservePolicy withShortfallCost(@Nullable Double value) {
    return new ReservePolicy(coverLargestUnit, sustainHours, value);
  }
}
