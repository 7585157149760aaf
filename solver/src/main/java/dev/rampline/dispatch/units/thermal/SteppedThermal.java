package dev.rampline.dispatch.units.thermal;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.BranchedUnit;
import dev.rampline.dispatch.formulation.SampledCost;
import dev.rampline.dispatch.support.Sorted;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A thermal unit on a grid: its corners, the outputs whole ramps away from them, and some between.
 */
final class SteppedThermal implements BranchedUnit {
  private static final double[] ZERO = {0};
  private static final int EVEN_STEPS = 16;
  private static final int MOST_RAMPS = 32;

  private final GeneratorOutput output;
  private final OutputLimits limits;
  private final double[] corners;
  private final double[] grid;
  private final double[][] costs;

  SteppedThermal(GeneratorOutput output) {
    this.output = output;
    limits = output.limits;
    corners =
        Sorted.apart(
            DoubleStream.concat(output.costs.shape.corners(limits.maxMw()), limits.zoneEdges())
                .toArray(),
            10 * limits.sameMw);
    grid = grid();
    costs = new double[limits.length()][];
    List<double[]> free = output.costs.map(cost -> Arrays.stream(grid).map(cost::at).toArray());
    for (int t = 0; t < costs.length; t++) {
      if (!limits.isRunning(t)) {
        costs[t] = ZERO;
      } else if (output.isAsBefore(t)) {
        costs[t] = costs[t - 1];
      } else {
        costs[t] = new double[grid.length];
        for (int k = 0; k < grid.length; k++) {
          costs[t][k] = limits.allows(t, grid[k]) ? free.get(t)[k] : Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  private double[] grid() {
    double range = limits.maxMw() - limits.minMw();
    DoubleStream.Builder points = DoubleStream.builder();
    Arrays.stream(corners).forEach(points);
    limits.reachEdges().forEach(points);
    double step = range / EVEN_STEPS;
    if (limits.hasLinks()) {
      for (double ramp :
          Sorted.apart(new double[] {limits.upMw, limits.downMw}, 10 * limits.sameMw)) {
        int count = (int) Math.min(range / ramp, Math.max(2, 8 * MOST_RAMPS / corners.length));
        for (double corner : corners) {
          IntStream.rangeClosed(-count, count).forEach(k -> points.add(corner + k * ramp));
        }
      }
      double ramp = Math.max(Math.min(limits.upMw, limits.downMw), range / (8 * MOST_RAMPS));
      step = ramp / Math.ceil(ramp / step);
    }
    for (int k = 1; k * step < range; k++) {
      points.add(limits.minMw() + k * step);
    }
    return Sorted.apart(
        points.build().filter(mw -> mw >= limits.minMw() && mw <= limits.maxMw()).toArray(),
        limits.sameMw / 10);
  }

  @Override
  public int[] power() {
    return output.power;
  }

  @Override
  public double share(int t) {
    return output.share(t);
  }

  @Override
  public double[] outputs(int t) {
    return limits.isRunning(t) ? grid : ZERO;
  }

  @Override
  public double[] costs(int t) {
    return costs[t];
  }

  @Override
  public double[] corners(int t) {
    return limits.isRunning(t) ? corners : ZERO;
  }

  @Override
  public double costAt(int t, double mw) {
    return limits.isRunning(t) ? output.costs.in(t).at(mw) : 0;
  }

  @Override
  public double relaxedCostAt(int t, double mw) {
    return limits.isRunning(t) ? output.relaxedCostAt(t, mw) : 0;
  }

  @Override
  public OutputLimits limits() {
    return limits;
  }

  @Override
  public SampledCost sampledCost(int steps) {
    return new CostSamples(output, steps, true);
  }

  @Override
  public double rampPrice(double[] y, int t) {
    return output.rampPrice(y, t);
  }

  @Override
  public double rampConstant(double[] y) {
    return output.rampConstant(y);
  }
}
