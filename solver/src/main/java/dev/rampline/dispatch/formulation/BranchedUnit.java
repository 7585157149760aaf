package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.context.OutputLimits;

/** A stepped unit whose range the bound can branch on in each interval, with its ramps priced. */
public interface BranchedUnit extends SteppedUnit {
  @Override
  OutputLimits limits();

  /** Its cost at every corner and limit, and at the ends of this many even steps. */
  SampledCost sampledCost(int steps);

  /** What the two ramp limits around an interval add to the price of its output. */
  double rampPrice(double[] y, int t);

  /** The constant that pricing the ramp limits adds to the Lagrangian. */
  double rampConstant(double[] y);
}
