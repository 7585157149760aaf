package dev.rampline.model;

import org.jspecify.annotations.Nullable;

/** A unit that burns fuel to make power: it emits, ramps and can be out of service. */
public sealed interface Generator extends Unit permits Thermal, Chp {
  double minMw();

  double maxMw();

  @Nullable ValvePoint valvePoint();

  Emission emission();

  Ramp ramp();

  /** Null for a unit that is always on. */
  @Nullable Commitment commitment();

  /** Whether it is on before the first interval, as one without commitment always is. */
  default boolean isInitiallyOn() {
    Commitment commitment = commitment();
    if (commitment == null) {
      return true;
    }
    Boolean stated = commitment.initiallyOn();
    Double initialMw = ramp().initialMw();
    return stated != null ? stated : initialMw != null && initialMw > 0;
  }
}
