package dev.rampline.evaluation.causes;

import dev.rampline.model.Unit;
import dev.rampline.model.kinds.KindPart;
import dev.rampline.model.kinds.UnitKinds;
import java.util.Optional;

/** The limits of its own that hold one kind of unit back. A default finds none. */
interface UnitRestraints<U extends Unit> extends KindPart<U> {
  /** The most that a unit would give if nothing held it back. */
  default double ratingMw(U unit, Scene scene) {
    return UnitKinds.of(unit).ratingMw(unit);
  }

  /** For a unit that is in service; empty unless it is switched off. */
  default Optional<Restraint> whyOff(U unit, Scene scene) {
    return Optional.empty();
  }

  /** For a unit that is in service, and below its rating and any derate. */
  default Restraint fromRising(U unit, Scene scene) {
    return Restraint.UNKNOWN;
  }

  /** For a unit that is above the least that it could give. */
  default Restraint fromFalling(U unit, Scene scene) {
    return Restraint.UNKNOWN;
  }

  /** For a unit that is in service, and below its most heat. */
  default Restraint fromHeating(U unit, Scene scene) {
    return Restraint.UNKNOWN;
  }

  /** Whether its outage is worth naming when power is short. */
  default boolean isMissed(U unit) {
    return true;
  }
}
