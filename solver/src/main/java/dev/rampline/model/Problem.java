package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Frozen;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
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
    for (Unit unit : system.units()) {
      requireInputs(unit, series);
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

  private static void requireInputs(Unit unit, Series series) {
    UnitKind<Unit> kind = UnitKinds.of(unit);
    for (Input input : kind.inputs()) {
      String reason = kind.reasonToNeed(unit, input);
      if (reason != null && input.valuesIn(series, unit.id()).isEmpty()) {
        throw new BadInputException(
            UnitKinds.place(unit)
                + ": it has "
                + reason
                + ", so it needs values in series."
                + input.field());
      }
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
