package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.Gauge;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import java.util.ArrayList;
import java.util.List;

/** What an operator should know about the state that a plan starts from. */
final class StateWarnings {
  private StateWarnings() {}

  static List<String> of(Problem problem, PlantState state, Window window) {
    List<String> warnings = new ArrayList<>();
    SystemSize size = SystemSize.of(problem.system());
    for (Unit unit : problem.system().units()) {
      if (state.stops(unit, window.from(), window.startOf(1))) {
        warnings.add(unit.id() + " is out of service");
        continue;
      }
      double capMw = problem.capMw(unit.id(), 0);
      if (Double.isFinite(capMw)) {
        warnings.add(unit.id() + " is derated to " + Words.measured(capMw, "MW"));
      }
      for (Gauge gauge : UnitKinds.of(unit).gauges(unit)) {
        warnIfOutside(unit, gauge, size, warnings);
      }
    }
    return warnings;
  }

  private static void warnIfOutside(
      Unit unit, Gauge gauge, SystemSize size, List<String> warnings) {
    double value = gauge.initial();
    Range limits = gauge.limits();
    String measure = gauge.piece().measure();
    double tolerance = requireNonNullElse(gauge.tolerance(), size.tolerance());
    boolean below = value < limits.min() - tolerance;
    if (below || value > limits.max() + tolerance) {
      double limit = below ? limits.min() : limits.max();
      double larger = Math.max(Math.abs(value), Math.abs(limit));
      warnings.add(
          unit.id()
              + ": "
              + gauge.piece().words()
              + " starts at "
              + Words.measured(value, measure, larger)
              + (below ? ", below its minimum of " : ", above its maximum of ")
              + Words.measured(limit, measure, larger));
    }
  }
}
