package dev.rampline.dispatch.context;

import dev.rampline.model.kinds.SystemSize;

/** Turns the solver's values into those that a schedule reports, as finely as its size asks. */
public final class Rounding {
  /** The share of the evaluator's tolerance that writing a schedule makes up for in an hour. */
  public static final double HARMLESS = 0.1;

  /** A step is the finest power of ten of which the tolerance holds at most this many. */
  private static final double STEPS_PER_TOLERANCE = 200;

  private final double tolerance;
  private final double stepsPerUnit;

  public Rounding(SystemSize size) {
    this(
        size.tolerance(),
        Math.pow(10, Math.floor(Math.log10(STEPS_PER_TOLERANCE / size.tolerance()))));
  }

  private Rounding(double tolerance, double stepsPerUnit) {
    this.tolerance = tolerance;
    this.stepsPerUnit = stepsPerUnit;
  }

  /** For values whose rounding would add up, over time or over many units. */
  public Rounding finer() {
    return new Rounding(tolerance, 100 * stepsPerUnit);
  }

  /** What the evaluator allows in MW, MWth and MWh. */
  public double tolerance() {
    return tolerance;
  }

  /** Drops the digits that only say how near the solver came, so that 150 reads as 150. */
  public double tidy(double value) {
    return Math.rint(value * stepsPerUnit) / stepsPerUnit + 0.0;
  }

  /**
   * Rounding adds up in what a store holds, so now and then an interval makes up for it. This is
   * the change of output that does, as far as no balance notices it.
   */
  public double makingUpFor(double driftMwh, double mwPerMwh) {
    double harmless = HARMLESS * tolerance;
    return Math.abs(driftMwh) > harmless
        ? Math.max(-harmless, Math.min(harmless, driftMwh * mwPerMwh))
        : 0;
  }

  /** A mismatch worth reporting, or 0 if it is well within the tolerance or negative. */
  public double beyondTolerance(double mismatch) {
    return mismatch > tolerance / 2 ? tidy(mismatch) : 0;
  }
}
