package dev.rampline.dispatch;

import dev.rampline.numerics.Point;
import java.util.Arrays;

/**
 * The Lagrangian bound. Every row that ties units or intervals together is replaced by a price, and
 * each unit then finds its own best. Whatever the prices, no feasible schedule costs less than the
 * sum.
 */
final class LowerBound {
  private LowerBound() {}

  /**
   * The bound on the program's cost at a point's own prices; negative infinity if there is none.
   */
  static double at(DispatchProgram dispatch, Point point) {
    double[] prices = new double[dispatch.length()];
    double[] heatPrices = new double[prices.length];
    Arrays.setAll(prices, t -> dispatch.grid.price(point, t));
    Arrays.setAll(heatPrices, t -> dispatch.heat.price(point, t));
    return at(dispatch, point, prices, heatPrices);
  }

  /** The bound at other prices of power and heat, with the point's multipliers for all else. */
  static double at(
      DispatchProgram dispatch, Point point, double[] offered, double[] offeredForHeat) {
    // Unserved and surplus energy would be unbounded at a price beyond their own.
    double limit = dispatch.problem.system().unservedCost();
    double[] prices =
        Arrays.stream(offered).map(price -> Math.max(-limit, Math.min(limit, price))).toArray();
    double[] heatPrices =
        Arrays.stream(offeredForHeat)
            .map(price -> Math.max(-limit, Math.min(limit, price)))
            .toArray();
    double bound = dispatch.grid.leastNetCost(point, prices);
    for (int t = 0; t < prices.length; t++) {
      bound += heatPrices[t] * dispatch.heat.demandMwth(t);
    }
    for (int i = 0; i < dispatch.units.size() && bound > Double.NEGATIVE_INFINITY; i++) {
      UnitFormulation unit = dispatch.units.get(i);
      double[] paid = new double[unit.power().length];
      for (int t = 0; t < paid.length; t++) {
        paid[t] =
            prices[t] * dispatch.grid.delivery(point, i, t)
                + dispatch.grid.priceOffset(point, i, t);
      }
      bound += unit.leastNetCost(point, new UnitPrices(paid, heatPrices));
    }
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }
}
