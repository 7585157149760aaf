package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import dev.rampline.model.kinds.Gauge;
import dev.rampline.model.kinds.OnOff;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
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
      if (Double.isFinite(capMw)
          && capMw >= state.ceilingMw(unit.id(), window.from(), window.startOf(1))) {
        warnings.add(unit.id() + " is derated to " + Words.measured(capMw, "MW"));
      }
      warnIfMeteredWhileOff(unit, state.of(unit.id()), warnings);
      for (Gauge gauge : UnitKinds.of(unit).gauges(unit)) {
        warnIfOutside(unit, gauge, size, warnings);
      }
    }
    return warnings;
  }

  /** Less than half its minimum is taken for the noise of a unit that stands still. */
  private static void warnIfMeteredWhileOff(Unit unit, UnitState state, List<String> warnings) {
    double mw = state.getOr(Carried.OUTPUT_MW, 0.0);
    if (unit instanceof Generator generator
        && generator.commitment() != null
        && !OnOff.of(generator, state).on()
        && mw > generator.minMw() / 2) {
      warnings.add(
          unit.id()
              + " counts as off, but its meter reads "
              + Words.measured(mw, "MW")
              + "; if it runs, send a status with on: true");
    }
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
