package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import java.util.LinkedHashMap;
import java.util.Map;

/** Puts a system's state and outages into its units, which is how a solver learns of them. */
final class WindowUnits {
  private WindowUnits() {}

  static CaseBuilder of(Case system, PlantState state) {
    return system.toBuilder()
        .update(
            Unit.class,
            unit -> {
              UnitKind<Unit> kind = UnitKinds.of(unit);
              return kind.resume(
                  isOut(unit, state) ? kind.stopped(unit) : unit,
                  state.of(unit.id()),
                  system.hours());
            });
  }

  /** The caps on units that still run. A stopped plant that lives on a resource has a cap of 0. */
  static Map<String, Double> caps(Case system, PlantState state) {
    Map<String, Double> caps = new LinkedHashMap<>();
    for (Unit unit : system.powerUnits()) {
      UnitKind<Unit> kind = UnitKinds.of(unit);
      Restriction restriction = state.restriction(unit.id());
      if (!restriction.stops(unit)) {
        if (restriction.maxMw() < kind.ratingMw(unit)) {
          caps.put(unit.id(), restriction.maxMw());
        }
      } else if (kind.inputs().stream().anyMatch(Input::isResource)) {
        caps.put(unit.id(), 0.0);
      }
    }
    return caps;
  }

  static boolean isOut(Unit unit, PlantState state) {
    return state.restriction(unit.id()).stops(unit);
  }
}
