package dev.rampline.model;

import java.util.List;
import java.util.Map;

/**
 * What a solver is asked: a case with a series, and what operation adds to it.
 *
 * @param cycleEnds the intervals, counted from 0, at whose end final volumes and stored energy are
 *     due
 * @param deratedMw by unit id, a cap on power that holds throughout; for a thermal or CHP unit it
 *     is at least the unit's minimum
 */
public record Problem(Case system, List<Integer> cycleEnds, Map<String, Double> deratedMw) {
  /** The case as it stands, with its targets due at the end of its series. */
  public static Problem of(Case system) {
    return new Problem(system, List.of(seriesOf(system).length() - 1), Map.of());
  }

  public Series series() {
    return seriesOf(system);
  }

  /** The most a unit may give under its derate, or infinity. */
  public double capMw(String unit) {
    return deratedMw.getOrDefault(unit, Double.POSITIVE_INFINITY);
  }

  private static Series seriesOf(Case system) {
    Series series = system.series();
    if (series == null) {
      throw new BadInputException("case " + system.name() + " has no series to solve for");
    }
    return series;
  }
}
