package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Doubts a demand, or a generation, that is far above the case's own, where a unit without a limit
 * keeps it from being refused as too much for the fleet. It only warns, as a case's series may be a
 * placeholder.
 */
final class DemandWarnings {
  private static final double MOST_TIMES_THE_CASE = 100;

  private DemandWarnings() {}

  static List<String> of(Case system, Problem problem) {
    return Stream.concat(ofDemand(system, problem).stream(), ofGeneration(system, problem).stream())
        .toList();
  }

  private static List<String> ofGeneration(Case system, Problem problem) {
    Series usual = system.series();
    List<String> warnings = new ArrayList<>();
    for (Unit unit : system.fleet().taking(Input.GENERATION)) {
      double usualMw = usual == null ? 0 : peakMw(usual, unit);
      double peakMw = peakMw(problem.series(), unit);
      if (usualMw > 0 && peakMw > MOST_TIMES_THE_CASE * usualMw) {
        warnings.add(doubt("the generation of " + unit.id(), peakMw, usualMw));
      }
    }
    return warnings;
  }

  private static double peakMw(Series series, Unit unit) {
    return Input.GENERATION.valuesIn(series, unit.id()).stream().reduce(0.0, Math::max);
  }

  private static List<String> ofDemand(Case system, Problem problem) {
    if (system.series() == null || !hasUnlimitedUnit(system)) {
      return List.of();
    }
    double usualMw = SystemSize.of(system).mw();
    double peakMw = SystemSize.of(problem.system()).mw();
    if (peakMw <= MOST_TIMES_THE_CASE * usualMw || peakMw >= SystemSize.UNLIMITED_MW) {
      return List.of();
    }
    return List.of(doubt("demand", peakMw, usualMw));
  }

  private static String doubt(String what, double peakMw, double usualMw) {
    return what
        + " reaches "
        + Words.measured(peakMw, "MW")
        + ", against "
        + Words.measured(usualMw, "MW")
        + " in the case; is a forecast in kW?";
  }

  private static boolean hasUnlimitedUnit(Case system) {
    return system.units().stream()
        .anyMatch(
            unit ->
                Stream.of(Input.LOAD, Input.HEAT_DEMAND)
                    .anyMatch(
                        demand ->
                            UnitKinds.of(unit).mostOf(unit, demand) >= SystemSize.UNLIMITED_MW));
  }
}
