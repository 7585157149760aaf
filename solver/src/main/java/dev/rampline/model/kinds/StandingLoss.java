package dev.rampline.model.kinds;

import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;

/** What a store's loss does to its level outside the whole intervals of a plan. */
record StandingLoss(double perHour) {
  /** The level after some hours, or before them if negative, in which nothing flows. */
  UnitState idled(UnitState state, double initialMwh, double hours) {
    double kept = kept(hours);
    return perHour == 0 || Double.isInfinite(kept)
        ? state
        : state.with(Carried.STORED_MWH, kept * state.getOr(Carried.STORED_MWH, initialMwh));
  }

  /**
   * The level from which the same flow still reaches the same end, so that planning the rest of an
   * interval again misses no target. It is never above both ends.
   */
  UnitState partway(UnitState start, UnitState end, double hours, double share) {
    Double fromMwh = start.get(Carried.STORED_MWH);
    Double toMwh = end.get(Carried.STORED_MWH);
    if (fromMwh == null || toMwh == null || perHour == 0 || kept(hours) == 0) {
      return start.with(Carried.STORED_MWH, start.towards(end, Carried.STORED_MWH, share));
    }
    double inflowMwh = toMwh - fromMwh * kept(hours);
    double mwh = (toMwh - (1 - share) * inflowMwh) / kept((1 - share) * hours);
    return start.with(Carried.STORED_MWH, Math.min(mwh, Math.max(fromMwh, toMwh)));
  }

  private double kept(double hours) {
    return Math.pow(1 - perHour, hours);
  }
}
