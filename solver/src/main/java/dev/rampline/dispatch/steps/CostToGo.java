package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.SteppedUnit;
import dev.rampline.dispatch.support.SlidingMinimum;
import dev.rampline.dispatch.support.Sorted;
import java.util.Arrays;

/**
 * For one stepped unit at given prices: the least net cost of the intervals still to come, by the
 * output it has now and per hour of the interval it is in. Time may run in either direction.
 */
final class CostToGo {
  private final SteppedUnit unit;
  private final int length;

  /** By interval, whether a ramp limit links it to the one before. */
  private final boolean[] linked;

  private final double[] grid;
  private final double sameMw;
  private final Windows forwards;
  private final Windows backwards;
  private final double[][] table;
  private final double[] netCosts;
  private final SlidingMinimum minimum;
  private int direction = 1;

  /** For each grid point, the first and last that one ramp can reach. */
  private static final class Windows {
    final int[] from;
    final int[] to;

    Windows(double[] grid, double fallMw, double riseMw, double sameMw) {
      from = new int[grid.length];
      to = new int[grid.length];
      for (int k = 0, low = 0, high = 0; k < grid.length; k++) {
        while (grid[low] < grid[k] - fallMw - sameMw) {
          low++;
        }
        while (high + 1 < grid.length && grid[high + 1] <= grid[k] + riseMw + sameMw) {
          high++;
        }
        from[k] = low;
        to[k] = high;
      }
    }
  }

  CostToGo(SteppedUnit unit) {
    this.unit = unit;
    length = unit.power().length;
    OutputLimits limits = unit.limits();
    linked = new boolean[length + 1];
    double[] linkedGrid = {};
    for (int t = 0; limits != null && t < length; t++) {
      linked[t] = limits.isLinked(t);
      linkedGrid = linked[t] ? unit.outputs(t) : linkedGrid;
    }
    grid = linkedGrid;
    double upMw = limits == null ? 0 : limits.upMw;
    double downMw = limits == null ? 0 : limits.downMw;
    sameMw = limits == null ? 0 : limits.sameMw;
    forwards = new Windows(grid, downMw, upMw, sameMw);
    backwards = new Windows(grid, upMw, downMw, sameMw);
    table = new double[length][grid.length];
    netCosts = new double[grid.length];
    minimum = new SlidingMinimum(grid.length);
  }

  private boolean hasLinks() {
    return grid.length > 0;
  }

  /** The size of one {@link #compute}. */
  long work() {
    return (long) length * unit.outputs(length - 1).length;
  }

  private boolean leadsOn(int t) {
    return linked[direction > 0 ? t + 1 : t];
  }

  /** Fills the table for time running forwards (1) or backwards (−1). */
  void compute(double[] prices, int towards) {
    direction = towards;
    Windows windows = direction > 0 ? forwards : backwards;
    for (int t = direction > 0 ? length - 1 : 0;
        hasLinks() && t >= 0 && t < length;
        t -= direction) {
      if (!leadsOn(t)) {
        Arrays.fill(table[t], 0);
        continue;
      }
      double[] costs = unit.costs(t + direction);
      double[] later = table[t + direction];
      double price = prices[t + direction];
      double share = unit.share(t + direction);
      for (int k = 0; k < grid.length; k++) {
        netCosts[k] = share * (costs[k] - price * grid[k] + later[k]);
      }
      minimum.apply(netCosts, windows.from, windows.to, table[t]);
      perHourOf(t);
    }
  }

  private void perHourOf(int t) {
    double share = unit.share(t);
    for (int k = 0; share != 1 && k < grid.length; k++) {
      table[t][k] /= share;
    }
  }

  /** The cost to go from one of the unit's listed outputs. */
  double atIndex(int t, int k) {
    return leadsOn(t) ? table[t][k] : 0;
  }

  /** The cost to go from any allowed output, by interpolation. */
  double at(int t, double mw) {
    if (!leadsOn(t)) {
      return 0;
    }
    int k = Sorted.lastAtOrBelow(grid, grid.length - 1, mw + sameMw);
    double share = (mw - grid[k]) / (grid[k + 1] - grid[k]);
    return share < 1e-5
        ? table[t][k]
        : table[t][k] * (1 - Math.min(share, 1 - 1e-12)) + share * table[t][k + 1];
  }

  /** After a forward {@link #compute}: writes the best outputs, and returns their net cost. */
  double follow(double[] prices, double[] mw) {
    double total = 0;
    int at = 0;
    for (int t = 0; t < length; t++) {
      double[] outputs = unit.outputs(t);
      double[] costs = unit.costs(t);
      int last = linked[t] ? forwards.to[at] : outputs.length - 1;
      double best = Double.POSITIVE_INFINITY;
      for (int k = linked[t] ? forwards.from[at] : 0; k <= last; k++) {
        double value = costs[k] - prices[t] * outputs[k] + atIndex(t, k);
        if (value < best) {
          best = value;
          at = k;
        }
      }
      at = Math.min(at, outputs.length - 1);
      mw[t] = outputs[at];
      total += unit.share(t) * (costs[at] - prices[t] * outputs[at]);
    }
    return total;
  }
}
