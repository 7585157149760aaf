package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.SteppedUnit;
import org.jspecify.annotations.Nullable;

/**
 * The outputs that one stepped unit may take in one interval: its corners, the dips of its net cost
 * and the edges of its ramp window. Net cost is cost less earnings plus cost to go.
 */
final class UnitOptions {
  /** The best option in the window. */
  double bestMw;

  double bestNetCost;

  /** The other options, and how much more each costs. */
  double[] mw = new double[16];

  double[] extraCost = new double[16];
  int count;
  double lowMw;
  double highMw;

  private final SteppedUnit unit;
  private final CostToGo costToGo;
  private final @Nullable OutputLimits limits;
  private final double sameMw;
  private double[] dipMw = new double[16];
  private double[] dipNetCost = new double[16];
  private int dips;
  private int interval;
  private double price;

  UnitOptions(Player player) {
    unit = player.unit();
    costToGo = player.costToGo();
    limits = unit.limits();
    sameMw = limits == null ? 0 : limits.sameMw;
  }

  void turnTo(int t, double unitPrice) {
    interval = t;
    price = unitPrice;
    double[] outputs = unit.outputs(t);
    double[] costs = unit.costs(t);
    double[] corners = unit.corners(t);
    if (dipMw.length < outputs.length + 2) {
      dipMw = new double[outputs.length + 2];
      dipNetCost = new double[dipMw.length];
      mw = new double[dipMw.length];
      extraCost = new double[dipMw.length];
    }
    dips = 0;
    double before = Double.POSITIVE_INFINITY;
    double here = costs[0] - price * outputs[0] + costToGo.atIndex(t, 0);
    for (int k = 0, corner = 0; k < outputs.length; k++) {
      double after =
          k + 1 < outputs.length
              ? costs[k + 1] - price * outputs[k + 1] + costToGo.atIndex(t, k + 1)
              : Double.POSITIVE_INFINITY;
      boolean isCorner = corner < corners.length && corners[corner] <= outputs[k] + sameMw;
      corner += isCorner ? 1 : 0;
      if (here < Double.POSITIVE_INFINITY && (isCorner || (here < before && here <= after))) {
        dipMw[dips] = outputs[k];
        dipNetCost[dips++] = here;
      }
      before = here;
      here = after;
    }
  }

  /**
   * Lists the options within a ramp of {@code fromMw}, the output one step earlier, or all if NaN.
   */
  void narrow(double fromMw, int direction) {
    lowMw = limits == null ? Double.NEGATIVE_INFINITY : limits.low(interval);
    highMw = limits == null ? Double.POSITIVE_INFINITY : limits.high(interval);
    if (limits != null
        && !Double.isNaN(fromMw)
        && limits.isLinked(direction > 0 ? interval : interval + 1)) {
      lowMw = Math.max(lowMw, fromMw - (direction > 0 ? limits.downMw : limits.upMw));
      highMw = Math.min(highMw, fromMw + (direction > 0 ? limits.upMw : limits.downMw));
    }
    count = 0;
    for (int k = 0; k < dips; k++) {
      if (dipMw[k] >= lowMw - sameMw && dipMw[k] <= highMw + sameMw) {
        add(dipMw[k], dipNetCost[k]);
      }
    }
    boolean lowIsListed = count > 0 && mw[0] < lowMw + 10 * sameMw;
    boolean highIsListed = count > 0 && mw[count - 1] > highMw - 10 * sameMw;
    if (!lowIsListed && allows(lowMw)) {
      add(lowMw, netCost(lowMw));
    }
    if (!highIsListed && allows(highMw)) {
      add(highMw, netCost(highMw));
    }
    if (count == 0) {
      double stay = Double.isNaN(fromMw) ? lowMw : fromMw;
      add(stay, netCost(stay));
    }
    takeOutBest();
  }

  private void add(double outputMw, double netCost) {
    mw[count] = outputMw;
    extraCost[count++] = netCost;
  }

  private void takeOutBest() {
    int best = 0;
    for (int k = 1; k < count; k++) {
      best = extraCost[k] < extraCost[best] ? k : best;
    }
    bestMw = mw[best];
    bestNetCost = Math.min(extraCost[best], 1e30);
    count--;
    mw[best] = mw[count];
    extraCost[best] = extraCost[count];
    for (int k = 0; k < count; k++) {
      extraCost[k] -= bestNetCost;
    }
  }

  /** Whether the unit can take an output that is not on its list. */
  boolean allows(double outputMw) {
    return outputMw >= lowMw
        && outputMw <= highMw
        && limits != null
        && limits.allows(interval, outputMw);
  }

  double netCost(double outputMw) {
    return unit.costAt(interval, outputMw) - price * outputMw + costToGo.at(interval, outputMw);
  }
}
