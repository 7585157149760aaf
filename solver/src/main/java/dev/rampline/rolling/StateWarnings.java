package dev.rampline.rolling;

import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.Gauge;
import dev.rampline.model.kinds.UnitKinds;
import java.util.ArrayList;
import java.util.List;

/** What an operator should know about the state that a plan starts from. */
final class StateWarnings {
  /** The evaluator's tolerance: a plan may itself end this far past a limit. */
  private static final double TOLERANCE = 1e-4;

  private StateWarnings() {}

  static List<String> of(Problem problem, PlantState state, Window window) {
    List<String> warnings = new ArrayList<>();
    for (Unit unit : problem.system().units()) {
      if (state.stops(unit, window.from(), window.startOf(1))) {
        warnings.add(unit.id() + " is out of service");
        continue;
      }
      double capMw = problem.capMw(unit.id(), 0);
      if (Double.isFinite(capMw)) {
        warnings.add(unit.id() + " is derated to " + Words.amount(capMw) + " MW");
      }
      for (Gauge gauge : UnitKinds.of(unit).gauges(unit)) {
        warnIfOutside(unit, gauge, warnings);
      }
    }
    return warnings;
  }

  private static void warnIfOutside(Unit unit, Gauge gauge, List<String> warnings) {
    double value = gauge.initial();
    Range limits = gauge.limits();
    if (value < limits.min() - TOLERANCE || value > limits.max() + TOLERANCE) {
      String limit =
          value < limits.min()
              ? "below its minimum of " + Words.amount(limits.min())
              : "above its maximum of " + Words.amount(limits.max());
      warnings.add(
          unit.id()
              + ": "
              + gauge.piece().words()
              + " starts at "
              + Words.amount(value)
              + ", "
              + limit);
    }
  }
}
