package dev.rampline.dispatch;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A proven lower bound on a stepped thermal unit's net cost over the horizon.
 *
 * <p>The unit's range is cut into cells. Each cell is charged no more than any output in it costs,
 * and may follow any cell that holds an output within a ramp of one of its own. So every real
 * schedule is a path through cells, and costs at least what that path is charged.
 */
final class CellBound {
  private static final int CELLS = Tune.CELLS;

  private final GeneratorOutput output;
  private final OutputLimits limits;
  private final int cells;
  private final double width;
  private final double[] edges;
  private final double[] edgeCosts;

  /** Between two neighbouring edges or corners, the cost is at most this far below their chord. */
  private final double sag;

  private final double[] corners;
  private final boolean countsRipple;

  CellBound(GeneratorOutput output) {
    this.output = output;
    limits = output.limits;
    cells = limits.hasLinks() ? CELLS : CELLS / 4;
    width = Math.max((limits.maxMw() - limits.minMw()) / cells, 1e-12);
    countsRipple = output.ripple.exists() && output.ripple.isCoarse(limits.maxMw());
    edges = new double[cells + 1];
    edgeCosts = new double[cells + 1];
    Arrays.setAll(edges, k -> Math.min(limits.maxMw(), limits.minMw() + k * width));
    Arrays.setAll(edgeCosts, k -> cost(edges[k]));
    corners =
        DoubleStream.concat(
                output.ripple.valvePoints(limits.maxMw()),
                DoubleStream.concat(limits.zoneEdges(), limits.reachEdges()))
            .toArray();
    // The ripple is concave between valve points, so only the fuel curve can sag.
    double curvature =
        Math.max(
            0,
            Math.max(output.fuel.curvature(limits.minMw()), output.fuel.curvature(limits.maxMw())));
    sag = curvature * width * width / 8 + 1e-9 * output.ripple.amplitude();
  }

  private double cost(double mw) {
    return countsRipple ? output.costAt(mw) : output.fuel.at(mw);
  }

  double leastNetCost(double[] prices) {
    int fall = reachInCells(limits.downMw);
    int rise = reachInCells(limits.upMw);
    int[] from = new int[cells];
    int[] to = new int[cells];
    Arrays.setAll(from, k -> Math.max(0, k - rise));
    Arrays.setAll(to, k -> Math.min(cells - 1, k + fall));
    SlidingMinimum minimum = new SlidingMinimum(cells);
    double[] allowedCosts = new double[cells + 1];
    double[] path = new double[cells];
    double[] before = new double[cells];
    double total = 0;
    for (int t = 0; t < prices.length; t++) {
      if (!limits.isRunning(t)) {
        continue;
      }
      if (t == 0 || !limits.hasSameReach(t, t - 1)) {
        for (int k = 0; k <= cells; k++) {
          allowedCosts[k] = limits.allows(t, edges[k]) ? edgeCosts[k] : Double.POSITIVE_INFINITY;
        }
      }
      if (limits.isLinked(t)) {
        minimum.apply(path, from, to, before);
      } else {
        Arrays.fill(before, 0);
      }
      charge(t, prices[t], allowedCosts, before, path);
      total += (limits.isLinked(t + 1) ? 0 : least(path)) - sag;
    }
    return total;
  }

  /** With cells that hold their lower edge only, a ramp spans at most this many. */
  private int reachInCells(double rampMw) {
    return (int) Math.min(cells, Math.floor(rampMw / width) + 1);
  }

  private void charge(int t, double price, double[] allowedCosts, double[] before, double[] path) {
    double left = allowedCosts[0] - price * edges[0];
    for (int k = 0; k < cells; k++) {
      double right = allowedCosts[k + 1] - price * edges[k + 1];
      path[k] = before[k] + (left < right ? left : right);
      left = right;
    }
    for (double corner : corners) {
      if (limits.allows(t, corner)) {
        int k = Math.max(0, Math.min(cells - 1, (int) ((corner - limits.minMw()) / width)));
        path[k] = Math.min(path[k], before[k] + cost(corner) - price * corner);
      }
    }
  }

  private static double least(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = value < least ? value : least;
    }
    return least;
  }
}
