package dev.rampline.dispatch.units.thermal;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.SampledCost;
import dev.rampline.dispatch.support.Sorted;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import dev.rampline.dispatch.units.common.RunningCost;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A thermal unit's cost at ascending outputs that include every corner and every limit. */
final class CostSamples implements SampledCost {
  private final double[] mw;
  private final double widthMw;

  /** The corners and limits alone. */
  final double[] corners;

  private final GeneratorOutput output;
  private final boolean countsRipple;

  /** The running cost that was sampled last, and its samples. */
  private @Nullable RunningCost sampled;

  private double[] costs = {};

  CostSamples(GeneratorOutput output, int steps, boolean withCorners) {
    this.output = output;
    OutputLimits limits = output.limits;
    // A ripple too fine to list is left out, which only lowers the bound.
    countsRipple = output.costs.shape.ripple().isCoarse(limits.maxMw());
    corners =
        DoubleStream.concat(
                output.costs.shape.corners(limits.maxMw()),
                DoubleStream.concat(limits.zoneEdges(), limits.reachEdges()))
            .toArray();
    widthMw = (limits.maxMw() - limits.minMw()) / steps;
    double[] even = new double[steps + 1];
    Arrays.setAll(even, k -> Math.min(limits.maxMw(), limits.minMw() + k * widthMw));
    mw =
        withCorners
            ? Sorted.apart(
                DoubleStream.concat(Arrays.stream(even), Arrays.stream(corners)).toArray(), 0)
            : even;
  }

  double costAt(int t, double outputMw) {
    RunningCost cost = output.costs.in(t);
    return countsRipple ? cost.at(outputMw) : cost.withoutRipple(outputMw);
  }

  @Override
  public boolean isAsBefore(int t) {
    return output.isAsBefore(t);
  }

  @Override
  public double[] mw() {
    return mw;
  }

  @Override
  public double sag(int t) {
    return output.costs.in(t).sag(widthMw, output.limits.minMw(), output.limits.maxMw());
  }

  @Override
  public double[] allowedCosts(int t) {
    if (!output.costs.in(t).equals(sampled)) {
      sampled = output.costs.in(t);
      costs = Arrays.stream(mw).map(each -> costAt(t, each)).toArray();
    }
    double[] allowed = new double[mw.length];
    Arrays.setAll(
        allowed, k -> output.limits.allows(t, mw[k]) ? costs[k] : Double.POSITIVE_INFINITY);
    return allowed;
  }
}
