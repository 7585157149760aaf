package dev.rampline.model.kinds;

import dev.rampline.model.Commitment;
import dev.rampline.model.Generator;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import org.jspecify.annotations.Nullable;

/** What the carried state of a unit with commitment means for its next plan. */
record CommittedState(Generator unit, Commitment commitment, UnitState state, OnOff now) {
  /** Above what the evaluator lets a ramp exceed its limit by. */
  static final double RAMP_TOLERANCE_MW = 1e-3;

  /** A meter may read this share of a unit's rating too high without keeping it from stopping. */
  private static final double METER_NOISE_SHARE = 0.02;

  /** Hours on are sums of parts of intervals, so they can miss the time elapsed by this much. */
  private static final double ROUNDING_HOURS = 1e-6;

  /** Null for a unit without commitment. */
  static @Nullable CommittedState of(Generator unit, UnitState state) {
    Commitment commitment = unit.commitment();
    return commitment == null
        ? null
        : new CommittedState(unit, commitment, state, OnOff.of(unit, state));
  }

  Commitment resumed() {
    return commitment.withInitiallyOn(now.on()).withInitialHours(now.hours());
  }

  /** A unit that is on, but is not known to give any power, is at its minimum. */
  @Nullable Double initialMw() {
    if (!now.on()) {
      return 0.0;
    }
    Double mw = state.get(Carried.OUTPUT_MW);
    if (mw == null) {
      mw = unit.isInitiallyOn() ? unit.ramp().initialMw() : Double.valueOf(0);
    }
    return mw != null && mw <= 0 ? Double.valueOf(unit.minMw()) : mw;
  }

  boolean heldTooMuchToStop() {
    return now.on()
        && state.getOr(Carried.WITH_RESERVE_MW, 0.0)
            > commitment.shutdownMw() + SystemSize.toleranceAt(unit.maxMw());
  }

  /** The limit on a start holds to the end of its interval, however often that is planned. */
  double restCapMw(double elapsedHours) {
    double capMw = Math.max(unit.minMw(), commitment.startupMw());
    boolean starting =
        now.on()
            && now.hours() <= elapsedHours + ROUNDING_HOURS
            && state.getOr(Carried.OUTPUT_MW, 0.0) <= capMw + RAMP_TOLERANCE_MW;
    return starting ? capMw : Double.POSITIVE_INFINITY;
  }

  /** Plans wind a unit down to just its limit for a stop, so any noise would put the stop off. */
  UnitState believed(UnitState metered, double intervalHours) {
    Double expectedMw = state.get(Carried.OUTPUT_MW);
    Double meteredMw = metered.get(Carried.OUTPUT_MW);
    if (expectedMw == null || meteredMw == null) {
      return metered;
    }
    double stopMw =
        Math.min(
            commitment.shutdownMw(), unit.minMw() + intervalHours * unit.ramp().downMwPerHour());
    boolean noiseForbidsStop =
        expectedMw <= stopMw + RAMP_TOLERANCE_MW
            && meteredMw > stopMw
            && meteredMw <= expectedMw + METER_NOISE_SHARE * unit.maxMw();
    return noiseForbidsStop ? metered.with(Carried.OUTPUT_MW, stopMw) : metered;
  }
}
