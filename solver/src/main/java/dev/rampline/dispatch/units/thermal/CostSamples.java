package dev.rampline.dispatch.units.thermal;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.SampledCost;
import dev.rampline.dispatch.support.Sorted;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A thermal unit's cost at ascending outputs that include every corner and every limit. */
final class CostSamples implements SampledCost {
  private final double[] mw;
  final double[] cost;

  private final double sag;

  /** The corners and limits alone. */
  final double[] corners;

  private final GeneratorOutput output;
  private final boolean countsRipple;

  CostSamples(GeneratorOutput output, int steps, boolean withCorners) {
    this.output = output;
    OutputLimits limits = output.limits;
    // A ripple too fine to list is left out, which only lowers the bound.
    countsRipple = output.cost.ripple().isCoarse(limits.maxMw());
    corners =
        DoubleStream.concat(
                output.cost.corners(limits.maxMw()),
                DoubleStream.concat(limits.zoneEdges(), limits.reachEdges()))
            .toArray();
    double width = (limits.maxMw() - limits.minMw()) / steps;
    double[] even = new double[steps + 1];
    Arrays.setAll(even, k -> Math.min(limits.maxMw(), limits.minMw() + k * width));
    mw =
        withCorners
            ? Sorted.apart(
                DoubleStream.concat(Arrays.stream(even), Arrays.stream(corners)).toArray(), 0)
            : even;
    cost = Arrays.stream(mw).map(this::costAt).toArray();
    sag = output.cost.sag(width, limits.minMw(), limits.maxMw());
  }

  double costAt(double outputMw) {
    return countsRipple ? output.cost.at(outputMw) : output.cost.withoutRipple(outputMw);
  }

  @Override
  public double[] mw() {
    return mw;
  }

  @Override
  public double sag() {
    return sag;
  }

  @Override
  public double[] allowedCosts(int t) {
    double[] allowed = new double[mw.length];
    Arrays.setAll(
        allowed, k -> output.limits.allows(t, mw[k]) ? cost[k] : Double.POSITIVE_INFINITY);
    return allowed;
  }
}
