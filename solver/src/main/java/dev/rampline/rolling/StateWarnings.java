package dev.rampline.rolling;

import dev.rampline.model.Generator;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.internal.Words;
import java.util.ArrayList;
import java.util.List;

/** What an operator should know about the state that a plan starts from. */
final class StateWarnings {
  /** The evaluator's tolerance: a plan may itself end this far past a limit. */
  private static final double TOLERANCE = 1e-4;

  private StateWarnings() {}

  static List<String> of(Problem problem, PlantState state) {
    List<String> warnings = new ArrayList<>();
    for (Unit unit : problem.system().units()) {
      if (WindowUnits.isOut(unit, state)) {
        warnings.add(unit.id() + " is out of service");
        continue;
      }
      if (problem.deratedMw().containsKey(unit.id())) {
        warnings.add(
            unit.id() + " is derated to " + Words.amount(problem.capMw(unit.id())) + " MW");
      }
      if (unit instanceof Generator generator && generator.ramp().initialMw() != null) {
        outside(warnings, unit, "output", generator.ramp().initialMw(), 0, generator.maxMw());
      } else if (unit instanceof Hydro plant) {
        outside(
            warnings, unit, "volume", plant.initialVolume(), plant.minVolume(), plant.maxVolume());
      } else if (unit instanceof Storage store && store.capacityMwh() != null) {
        outside(
            warnings,
            unit,
            "stored energy",
            store.initialMwh(),
            store.minMwh(),
            store.capacityMwh());
      }
    }
    return warnings;
  }

  private static void outside(
      List<String> warnings, Unit unit, String what, double value, double min, double max) {
    if (value < min - TOLERANCE || value > max + TOLERANCE) {
      String limit =
          value < min
              ? "below its minimum of " + Words.amount(min)
              : "above its maximum of " + Words.amount(max);
      warnings.add(unit.id() + ": " + what + " starts at " + Words.amount(value) + ", " + limit);
    }
  }
}
