package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Generator;
import dev.rampline.model.Range;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import java.util.Optional;

/** What keeps any one unit from giving more power, or less. */
final class UnitRestraints {
  private UnitRestraints() {}

  static Restraint fromRising(Unit unit, Scene scene) {
    double mw = scene.mw(unit);
    double ratingMw = UnitKinds.of(unit).ratingMw(unit);
    if (!scene.isInService(unit)) {
      // A unit that only consumes is no loss.
      return unit instanceof Generator && ratingMw <= 0
          ? Restraint.AT_MAXIMUM
          : Restraint.OUT_OF_SERVICE;
    }
    if (scene.reaches(mw, ratingMw)) {
      return Restraint.AT_MAXIMUM;
    }
    if (scene.reaches(mw, scene.problem().capMw(unit.id(), scene.t()))) {
      return Restraint.DERATE;
    }
    if (unit instanceof Generator generator) {
      return GeneratorRestraints.fromRising(generator, scene);
    }
    return StoreRestraints.fromRising(unit, scene)
        .or(() -> WeatherRestraints.fromRising(unit, scene))
        .orElse(Restraint.UNKNOWN);
  }

  /** Empty if it gives the least that it ever could. */
  static Optional<Restraint> fromFalling(Unit unit, Scene scene) {
    Range range = FleetRules.rangeMw(unit, scene.problem().series(), scene.t());
    if (scene.reaches(range.min(), scene.mw(unit))) {
      return Optional.empty();
    }
    if (unit instanceof Generator generator) {
      return Optional.of(GeneratorRestraints.fromFalling(generator, scene));
    }
    boolean full = unit instanceof Storage store && StoreRestraints.isFull(store, scene);
    return Optional.of(full ? Restraint.FULL : Restraint.UNKNOWN);
  }
}
