package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.context.OutputLimits;
import org.jspecify.annotations.Nullable;

/** A unit whose best output jumps as the price rises, so that the choice search must place it. */
public non-sealed interface SteppedUnit extends PriceResponse {
  int[] power();

  /** What an interval counts for beside a whole one. */
  double share(int t);

  /** Ascending outputs worth trying. Intervals that a ramp limit links have the same ones. */
  double[] outputs(int t);

  /** The cost of each of {@link #outputs}; infinite where the interval does not allow it. */
  double[] costs(int t);

  /** The outputs, ascending, at which the cost has a corner or an end. */
  double[] corners(int t);

  double costAt(int t, double mw);

  /** The convex cost that stands for {@link #costAt} until pieces are chosen. */
  double relaxedCostAt(int t, double mw);

  /** The unit's ranges and ramps, or null if it can give only its listed outputs. */
  @Nullable OutputLimits limits();
}
