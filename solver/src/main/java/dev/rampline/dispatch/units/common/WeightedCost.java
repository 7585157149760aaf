package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.support.Polyline;
import dev.rampline.dispatch.support.Sorted;
import dev.rampline.evaluation.OutputCost;
import dev.rampline.model.Weights;
import dev.rampline.numerics.Derivatives;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The expected cost of wind, sun or a store, weighted as in the objective and within a derate. */
public final class WeightedCost implements ConvexCost {
  private static final int TABLE_STEPS = 32;
  private static final int SEGMENTS = 8;

  public final double minMw;
  public final double maxMw;
  private final OutputCost cost;
  private final double weight;
  private double @Nullable [] slopes;
  private double lastMw = Double.NaN;
  private double lastSlope;

  public WeightedCost(OutputCost cost, Weights weights, double capMw) {
    this.cost = cost;
    weight = weights.cost();
    minMw = Math.min(cost.minMw(), capMw);
    maxMw = Math.min(cost.maxMw(), capMw);
  }

  @Override
  public double at(double mw) {
    return weight == 0 ? 0 : weight * cost.at(mw);
  }

  @Override
  public double slope(double mw) {
    return weight == 0 ? 0 : weight * cost.slope(mw);
  }

  /** Capped, since a density may be infinite at a limit and a Newton step would stick there. */
  @Override
  public double curvature(double mw) {
    double inset = 1e-4 * (maxMw - minMw);
    return weight == 0
        ? 0
        : weight * cost.curvature(Math.max(minMw + inset, Math.min(maxMw - inset, mw)));
  }

  /**
   * The slope is S-shaped, so Newton's steps would leap from one flat tail to the other for ever.
   * The secant from the last point sees the steep part between them, and fades as steps shorten.
   */
  public void addTo(Derivatives out, int variable, double mw) {
    double slope = slope(mw);
    double secant =
        Math.abs(mw - lastMw) > 1e-8 * (maxMw - minMw) ? (slope - lastSlope) / (mw - lastMw) : 0;
    lastMw = mw;
    lastSlope = slope;
    out.slope(variable, slope);
    out.hessian(variable, variable, Math.max(curvature(mw), secant));
  }

  /** Close to {@link #bestOutput}, from a table: the search asks for many prices. */
  public double roughlyBestOutput(double price) {
    double[] table = slopes();
    if (price <= table[0]) {
      return minMw;
    }
    if (price >= table[TABLE_STEPS]) {
      return maxMw;
    }
    int k = Sorted.lastAtOrBelow(table, TABLE_STEPS + 1, price);
    double steps = k + (price - table[k]) / (table[k + 1] - table[k]);
    return minMw + (maxMw - minMw) * steps / TABLE_STEPS;
  }

  /** About the same cost, as a few straight segments. */
  public Polyline inSegments() {
    int steps = maxMw == minMw ? 0 : slope(minMw) == slope(maxMw) ? 1 : SEGMENTS;
    double[] mw = new double[steps + 1];
    Arrays.setAll(mw, k -> k == steps ? maxMw : minMw + (maxMw - minMw) * k / steps);
    return Polyline.sampling(this::at, mw);
  }

  private double[] slopes() {
    if (slopes == null) {
      slopes = new double[TABLE_STEPS + 1];
      Arrays.setAll(slopes, k -> slope(minMw + (maxMw - minMw) * k / TABLE_STEPS));
    }
    return slopes;
  }
}
