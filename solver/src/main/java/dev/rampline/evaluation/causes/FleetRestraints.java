package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.KindTable;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Input;
import java.util.List;
import java.util.Optional;

/** What holds back a unit of any kind: the limits that all have, and then its kind's own. */
final class FleetRestraints {
  private static final KindTable<UnitRestraints<?>> TABLE =
      new KindTable<>(
          "entry in FleetRestraints",
          List.of(
              new ThermalRestraints(),
              new ChpRestraints(),
              new BoilerRestraints(),
              new WindRestraints(),
              new SolarRestraints(),
              new HydroRestraints(),
              new StorageRestraints(),
              new RenewableRestraints(),
              new ConnectionRestraints(),
              new HeatPumpRestraints(),
              new HeatStoreRestraints()));

  private FleetRestraints() {}

  static double ratingMw(Unit unit, Scene scene) {
    return of(unit).ratingMw(unit, scene);
  }

  /** What keeps a unit from giving more power. */
  static Restraint fromRising(Unit unit, Scene scene) {
    if (!scene.isInService(unit)) {
      return of(unit).isMissed(unit) ? Restraint.OUT_OF_SERVICE : Restraint.AT_MAXIMUM;
    }
    Optional<Restraint> off = of(unit).whyOff(unit, scene);
    if (off.isPresent()) {
      return off.get();
    }
    double mw = scene.mw(unit);
    if (scene.reaches(mw, ratingMw(unit, scene))) {
      return Restraint.AT_MAXIMUM;
    }
    if (scene.reaches(mw, scene.problem().capMw(unit.id(), scene.t()))) {
      return Restraint.DERATE;
    }
    return of(unit).fromRising(unit, scene);
  }

  /** What keeps it from giving less; empty if it gives the least that it ever could. */
  static Optional<Restraint> fromFalling(Unit unit, Scene scene) {
    Range range = FleetRules.rangeMw(unit, scene.problem().series(), scene.t());
    return scene.reaches(range.min(), scene.mw(unit))
        ? Optional.empty()
        : Optional.of(of(unit).fromFalling(unit, scene));
  }

  /** What keeps it from making more heat. */
  static Restraint fromHeating(Unit unit, Scene scene) {
    if (!scene.isInService(unit)) {
      return Restraint.OUT_OF_SERVICE;
    }
    return scene.reaches(scene.mwth(unit), UnitKinds.of(unit).mostOf(unit, Input.HEAT_DEMAND))
        ? Restraint.AT_MAXIMUM
        : of(unit).whyOff(unit, scene).orElseGet(() -> of(unit).fromHeating(unit, scene));
  }

  @SuppressWarnings("unchecked") // The table goes by the unit's class.
  private static <U extends Unit> UnitRestraints<U> of(U unit) {
    return (UnitRestraints<U>) TABLE.of(unit);
  }
}
