package dev.rampline.dispatch.units.thermal;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.support.SlidingMinimum;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import dev.rampline.dispatch.units.common.RunningCost;
import java.util.Arrays;

/**
 * A proven lower bound on a stepped thermal unit's net cost over the horizon.
 *
 * <p>The unit's range is cut into cells. Each cell is charged no more than any output in it costs,
 * and may follow any cell that holds an output within a ramp of one of its own. So every real
 * schedule is a path through cells, and costs at least what that path is charged.
 */
final class CellBound {
  private static final int CELLS = 1024;

  private final GeneratorOutput output;
  private final OutputLimits limits;
  private final int cells;
  private final double width;
  private final CostSamples edges;

  CellBound(GeneratorOutput output) {
    this.output = output;
    limits = output.limits;
    cells = limits.hasLinks() ? CELLS : cellsForSag(output);
    width = Math.max((limits.maxMw() - limits.minMw()) / cells, limits.sameMw);
    edges = new CostSamples(output, cells, false);
  }

  /** Without ramps, cells need only be narrow enough that the fuel curve hardly sags across one. */
  private static int cellsForSag(GeneratorOutput output) {
    RunningCost cost = output.costs.shape;
    OutputLimits limits = output.limits;
    double wholeSag = cost.sag(limits.maxMw() - limits.minMw(), limits.minMw(), limits.maxMw());
    double allowed = 1e-6 * Math.abs(cost.withoutRipple(limits.maxMw()));
    return (int) Math.max(8, Math.min(CELLS, Math.sqrt(wholeSag / (allowed + Double.MIN_NORMAL))));
  }

  double leastNetCost(double[] prices) {
    int fall = reachInCells(limits.downMw);
    int rise = reachInCells(limits.upMw);
    int[] from = new int[cells];
    int[] to = new int[cells];
    Arrays.setAll(from, k -> Math.max(0, k - rise));
    Arrays.setAll(to, k -> Math.min(cells - 1, k + fall));
    SlidingMinimum minimum = new SlidingMinimum(cells);
    double[] costs = {};
    double[] path = new double[cells];
    double[] before = new double[cells];
    double total = 0;
    for (int t = 0; t < prices.length; t++) {
      if (!limits.isRunning(t)) {
        continue;
      }
      if (!edges.isAsBefore(t)) {
        costs = edges.allowedCosts(t);
      }
      if (limits.isLinked(t)) {
        minimum.apply(path, from, to, before);
      } else {
        Arrays.fill(before, 0);
      }
      charge(t, prices[t], costs, before, path);
      total += (limits.isLinked(t + 1) ? 0 : least(path)) - output.share(t) * edges.sag(t);
    }
    return total;
  }

  /** With cells that hold their lower edge only, a ramp spans at most this many. */
  private int reachInCells(double rampMw) {
    return (int) Math.min(cells, Math.floor(rampMw / width + 1e-6) + 1);
  }

  private void charge(int t, double price, double[] costs, double[] before, double[] path) {
    double share = output.share(t);
    double[] mw = edges.mw();
    double left = costs[0] - price * mw[0];
    for (int k = 0; k < cells; k++) {
      double right = costs[k + 1] - price * mw[k + 1];
      path[k] = before[k] + share * (left < right ? left : right);
      left = right;
    }
    for (double corner : edges.corners) {
      if (limits.allows(t, corner)) {
        int k = Math.max(0, Math.min(cells - 1, (int) ((corner - limits.minMw()) / width)));
        path[k] =
            Math.min(path[k], before[k] + share * edges.costAt(t, corner) - share * price * corner);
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
