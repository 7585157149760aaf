package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cap on what some units emit or produce over a case's series or, in the rolling loop, in each
 * cycle.
 *
 * @param units by id; empty for all
 * @param max in the case's unit of emission, or in MWh
 */
public record Budget(String id, Of of, List<String> units, double max) {
  public Budget {
    Checks.id("id", id);
    units = List.copyOf(new LinkedHashSet<>(units));
    Checks.notNegative("max", max);
  }

  /** What a budget counts. */
  public enum Of {
    EMISSION,
    /** Positive power only. */
    ENERGY
  }

  /**
   * What a schedule makes of a budget.
   *
   * @param used by the end of the series or, in the rolling loop, of the running cycle
   * @param price the fall of the objective for one more unit of the budget; null if the solver has
   *     no prices
   */
  public record Use(double used, @Nullable Double price) {}

  /** The unit of {@link #max} in a case. Not API. */
  public String measure(Case system) {
    return of == Of.EMISSION ? system.emissionUnit() : "MWh";
  }

  /** Whether it covers a unit that makes power. Not API. */
  public boolean covers(Unit unit) {
    return units.isEmpty() || units.contains(unit.id());
  }

  /** The units of a case that it covers, of those that make power. Not API. */
  public List<Unit> members(Case system) {
    return units.isEmpty() ? system.powerUnits() : units.stream().map(system.fleet()::get).toList();
  }
}
