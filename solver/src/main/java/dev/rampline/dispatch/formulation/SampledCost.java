package dev.rampline.dispatch.formulation;

/** A unit's cost at some outputs, with a proven limit on how much less it can be between them. */
public interface SampledCost {
  /** Ascending. */
  double[] mw();

  /** The cost of each output; infinite where the interval does not allow it. */
  double[] allowedCosts(int t);

  /** Between neighbouring samples, the cost is at most this far below their chord. */
  double sag(int t);

  /** Whether an interval has the costs of the one before. */
  boolean isAsBefore(int t);
}
