package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.UnitBound;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.model.Range;
import dev.rampline.numerics.Point;

/** A hydro plant's part of the lower bound: the better of running and idling in each interval. */
final class HydroBound implements UnitBound {
  private final WaterFlow water;
  private final Turbine[] turbines;
  private final Range[] mw;
  private final int[] outputRows;

  HydroBound(WaterFlow water, Turbine[] turbines, Range[] mw, int[] outputRows) {
    this.water = water;
    this.turbines = turbines;
    this.mw = mw;
    this.outputRows = outputRows;
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    double[] y = point.multipliers();
    terms.addWhole(water.leastOtherCost(y));
    for (int t = 0; t < mw.length; t++) {
      // Any price for the output row gives a bound; these two are the ones that can be best.
      double price = prices.power()[t];
      terms.addRate(
          t,
          Math.max(leastNetCost(y, t, price, price), leastNetCost(y, t, price, y[outputRows[t]])));
    }
  }

  private double leastNetCost(double[] y, int t, double price, double outputPrice) {
    Polygon box = Polygon.box(water.heads(t), water.discharges(t));
    double headCost = water.headCost(y, t);
    double releaseCost = water.releaseCost(y, t);
    double busy =
        box.minimum(turbines[t].negatedEarnings(outputPrice).plusLinear(headCost, releaseCost))
            .value();
    double idle =
        box.minimum(turbines[t].negatedEarnings(0).plusLinear(headCost, releaseCost)).value();
    double margin = outputPrice - price;
    // The output is max(0, f), so the net cost is the lesser of the two at a positive price.
    return (outputPrice >= 0 ? Math.min(busy, idle) : Math.max(busy, idle))
        + Math.min(margin * mw[t].min(), margin * mw[t].max());
  }
}
