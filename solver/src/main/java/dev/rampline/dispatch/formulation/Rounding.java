package dev.rampline.dispatch.formulation;

/** Turns the solver's values into those that a schedule reports. */
public final class Rounding {
  private Rounding() {}

  /** Drops the digits that only say how near the solver came, so that 150 reads as 150. */
  public static double tidy(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  /** A mismatch worth reporting, or 0 if it is within the evaluator's tolerance or negative. */
  public static double beyondTolerance(double mismatch) {
    return mismatch > 5e-5 ? tidy(mismatch) : 0;
  }
}
