package dev.rampline.model;

import org.jspecify.annotations.Nullable;

/** A unit that burns fuel to make power: it emits, ramps and can be out of service. */
public sealed interface Generator extends Unit permits Thermal, Chp {
  double minMw();

  double maxMw();

  @Nullable ValvePoint valvePoint();

  Emission emission();

  Ramp ramp();
}
