package dev.rampline.dispatch.formulation;

import org.jspecify.annotations.Nullable;

/**
 * A unit that follows prices, but whose ramp limits the search can also keep exactly, by placing it
 * as if it were stepped. Priced ramps say nothing of whether it can follow another unit's jump.
 */
public interface RampedUnit extends UnitModel {
  /** Null if it is stepped anyway, or if no ramp limit can bind. */
  @Nullable SteppedUnit asStepped();
}
