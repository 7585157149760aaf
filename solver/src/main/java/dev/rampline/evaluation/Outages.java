package dev.rampline.evaluation;

import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;

/** What {@code series.available} leaves of a unit that has no ramps and no resource. Not API. */
public final class Outages {
  private Outages() {}

  /** The unit whose limits and cost hold in an interval: itself, or its kind's stopped form. */
  @SuppressWarnings("unchecked") // A kind stops a unit as one of the same class.
  public static <U extends Unit> U standing(U unit, Series series, int t) {
    return series.isAvailable(unit.id(), t) ? unit : (U) UnitKinds.of(unit).stopped(unit);
  }
}
