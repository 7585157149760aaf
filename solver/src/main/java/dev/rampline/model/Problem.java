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
  public Problem {
    Series series = seriesOf(system);
    cycleEnds = List.copyOf(cycleEnds);
    cycleEnds.forEach(t -> Checks.between("a cycle's end", t, 0, series.length() - 1));
    deratedMw = Frozen.map(deratedMw);
    deratedMw.forEach(
        (unit, mw) -> Checks.between("the derate of " + unit, mw, 0, Double.POSITIVE_INFINITY));
    for (Wind farm : system.wind()) {
      if (farm.weibull() == null) {
        requireSeries(farm, Series.Kind.WIND_SPEED, series, "no weibull");
      }
    }
    for (Solar plant : system.solar()) {
      if (!plant.blocks().isEmpty()) {
        requireSeries(plant, Series.Kind.IRRADIANCE, series, "blocks");
      } else if (plant.distribution() == null) {
        requireSeries(plant, Series.Kind.IRRADIANCE, series, "no lognormal or weibullMixture");
      }
    }
  }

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

  private static void requireSeries(Unit unit, Series.Kind kind, Series series, String reason) {
    if (series.values(kind, unit.id()).isEmpty()) {
      throw new BadInputException(
          CaseChecks.place(unit)
              + ": it has "
              + reason
              + ", so it needs values in series."
              + kind.fieldName());
    }
  }

  private static Series seriesOf(Case system) {
    Series series = system.series();
    if (series == null) {
      throw new BadInputException("case " + system.name() + " has no series to solve for");
    }
    return series;
  }
}
