package dev.rampline.dispatch.formulation;

import org.jspecify.annotations.Nullable;

/** A unit that can hold spinning reserve. */
public interface ReserveHolder extends UnitModel {
  /** Null if the problem needs no reserve, or the unit may hold none. */
  @Nullable Headroom headroom();
}
