package dev.rampline.evaluation;

import dev.rampline.model.Emission;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.KindPart;
import java.util.List;
import java.util.OptionalDouble;

/** The limits, cost and emission of one kind of unit. */
interface UnitRules<U extends Unit> extends KindPart<U> {
  /** Takes the units' decisions from the ledger, checks them, and books what follows from them. */
  void apply(List<U> units, Ledger ledger);

  /** What a unit could give in an interval, were it not for ramps, derates and stores. */
  Range rangeMw(U unit, Series series, int t);

  /** The power that goes to waste unless a unit gives it; empty if its kind has none. */
  default OptionalDouble resourceMw(U unit, Series series, int t) {
    return OptionalDouble.empty();
  }

  /** The most power that a unit can take from the system in an interval. */
  default double mostTakenMw(U unit, Problem problem, int t) {
    return Math.max(0, -rangeMw(unit, problem.series(), t).min());
  }

  /** The emission per hour of a unit that is on, by its power. */
  default Emission emission(U unit) {
    return Emission.NONE;
  }

  /** Whether a schedule has switched the unit off, so that it gives no reactive power either. */
  default boolean isSwitchedOff(U unit, Interval interval) {
    return false;
  }

  /** Whether {@code coverLargestUnit} asks for reserve against the loss of a unit of this kind. */
  default boolean needsCover() {
    return false;
  }

  /**
   * By interval, how much more than its planned power a unit could give at once; it may be
   * negative. It is asked only of units whose {@code maxReserveMw} is above 0, and need not heed
   * that.
   */
  default double[] reserveRoomMw(U unit, Problem problem, List<Interval> plan) {
    return new double[plan.size()];
  }
}
