package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Frozen;
import dev.rampline.model.kinds.BudgetCycles;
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
 * @param capsMw by unit id, such a cap for each interval, or infinity; the lower of the two holds
 * @param firstShare the part of the first interval that is still ahead, above 0 and at most 1
 * @param budgetCycles not API; unless the rolling loop sets it, each of {@code cycleEnds} ends a
 *     whole budget
 */
public record Problem(
    Case system,
    List<Integer> cycleEnds,
    Map<String, Double> deratedMw,
    Map<String, List<Double>> capsMw,
    double firstShare,
    BudgetCycles budgetCycles) {

  public Problem {
    system.requireMeasurableObjective();
    Series series = seriesOf(system);
    cycleEnds = List.copyOf(cycleEnds);
    cycleEnds.forEach(t -> Checks.between("a cycle's end", t, 0, series.length() - 1));
    deratedMw = Frozen.map(deratedMw);
    deratedMw.forEach(
        (unit, mw) -> Checks.between("the derate of " + unit, mw, 0, Double.POSITIVE_INFINITY));
    capsMw = Frozen.map(capsMw, (unit, caps) -> checkedCaps(unit, caps, series.length()));
    Checks.positive("the first interval's share", firstShare);
    Checks.between("the first interval's share", firstShare, 0, 1);
    for (Unit unit : system.units()) {
      requireInputs(unit, series);
    }
  }

  /** A problem in which nothing has been spent of any budget. */
  public Problem(
      Case system,
      List<Integer> cycleEnds,
      Map<String, Double> deratedMw,
      Map<String, List<Double>> capsMw,
      double firstShare) {
    this(
        system,
        cycleEnds,
        deratedMw,
        capsMw,
        firstShare,
        BudgetCycles.endingAt(cycleEnds, seriesOf(system).length()));
  }

  /** A problem of whole intervals, whose derates do not change. */
  public Problem(Case system, List<Integer> cycleEnds, Map<String, Double> deratedMw) {
    this(
        system,
        cycleEnds,
        deratedMw,
        Map.of(),
        1,
        BudgetCycles.endingAt(cycleEnds, seriesOf(system).length()));
  }

  /** The case as it stands, with its targets due at the end of its series. */
  public static Problem of(Case system) {
    int length = seriesOf(system).length();
    return new Problem(
        system,
        List.of(length - 1),
        Map.of(),
        Map.of(),
        1,
        BudgetCycles.endingAt(List.of(), length));
  }

  /** The same problem for another case of the same length, such as one with other weights. */
  public Problem withSystem(Case value) {
    return new Problem(value, cycleEnds, deratedMw, capsMw, firstShare, budgetCycles);
  }

  /** Each budget in each of its cycles. Not API. */
  public List<BudgetCycles.Allowance> allowances() {
    return budgetCycles.allowances(system.budgets());
  }

  public Series series() {
    return seriesOf(system);
  }

  /** The most a unit may give under the derate that holds throughout, or infinity. */
  public double capMw(String unit) {
    return deratedMw.getOrDefault(unit, Double.POSITIVE_INFINITY);
  }

  /** The most a unit may give in interval {@code t}, counted from 0, or infinity. */
  public double capMw(String unit, int t) {
    List<Double> caps = capsMw.get(unit);
    return caps == null ? capMw(unit) : Math.min(capMw(unit), caps.get(t));
  }

  /** The length of interval {@code t}. Only the first can be shorter than the case's. */
  public double hours(int t) {
    return share(t) * system.hours();
  }

  /** What interval {@code t} counts for beside a whole one. Not API. */
  public double share(int t) {
    return t == 0 ? firstShare : 1;
  }

  private static List<Double> checkedCaps(String unit, List<Double> caps, int length) {
    if (caps.size() != length) {
      throw new BadInputException(
          "the caps of " + unit + " cover " + caps.size() + " intervals, not " + length);
    }
    caps.forEach(mw -> Checks.between("a cap of " + unit, mw, 0, Double.POSITIVE_INFINITY));
    return List.copyOf(caps);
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
