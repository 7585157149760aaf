package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.support.Sorted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * What it costs, in one interval, to have the units that are not stepped deliver any amount of
 * power. It is convex, and beyond their range it rises at the price of unserved energy.
 */
final class SupplyCurve {

  private final double[] prices;
  private final double[] mw;
  private final double[] costs;
  private final List<Suppliers.Quote> quotes = new ArrayList<>();
  private final double unservedCost;

  /** Traces the curve, most finely near the price {@code centre}. */
  SupplyCurve(
      DoubleFunction<Suppliers.Quote> supply, double centre, Scales scales, double unservedCost) {
    this.unservedCost = unservedCost;
    Suppliers.Quote middle = supply.apply(centre);
    Tracer tracer =
        new Tracer(
            supply,
            middle,
            StepTuning.CURVE_PRICE_STEP * scales.price(),
            StepTuning.CURVE_TOLERANCE * scales.cost());
    tracer.trace(middle, supply.apply(Math.min(centre, -unservedCost)), 0);
    Collections.reverse(quotes);
    quotes.add(middle);
    int origin = quotes.size() - 1;
    tracer.trace(middle, supply.apply(Math.max(centre, unservedCost)), 0);
    prices = new double[quotes.size()];
    mw = new double[prices.length];
    costs = new double[prices.length];
    for (int k = 0; k < prices.length; k++) {
      prices[k] = quotes.get(k).price();
      mw[k] = k == 0 ? quotes.get(k).mw() : Math.max(mw[k - 1], quotes.get(k).mw());
      costs[k] = k == 0 ? 0 : costs[k - 1] + (mw[k] - mw[k - 1]) * (prices[k] + prices[k - 1]) / 2;
    }
    double base = costs[origin];
    Arrays.setAll(costs, k -> costs[k] - base);
  }

  private final class Tracer {
    private final DoubleFunction<Suppliers.Quote> supply;
    private final Suppliers.Quote centre;
    private final double priceStep;
    private final double tolerance;

    Tracer(
        DoubleFunction<Suppliers.Quote> supply,
        Suppliers.Quote centre,
        double priceStep,
        double tolerance) {
      this.supply = supply;
      this.centre = centre;
      this.priceStep = priceStep;
      this.tolerance = tolerance;
    }

    /**
     * Adds quotes after {@code near} up to {@code far}, until power is linear in price between
     * them.
     */
    void trace(Suppliers.Quote near, Suppliers.Quote far, int depth) {
      double allowed =
          tolerance
              + StepTuning.CURVE_FAR_TOLERANCE
                  * Math.abs((near.price() - centre.price()) * (near.mw() - centre.mw()));
      double span = far.price() - near.price();
      if (depth < StepTuning.CURVE_MOST_HALVINGS
          && Math.abs((far.mw() - near.mw()) * span) > 2 * allowed) {
        // The geometric mean of the distances from the centre, since prices span decades.
        double nearGap = Math.abs(near.price() - centre.price()) + priceStep;
        double farGap = Math.abs(far.price() - centre.price()) + priceStep;
        Suppliers.Quote middle =
            supply.apply(
                centre.price() + Math.signum(span) * (Math.sqrt(nearGap * farGap) - priceStep));
        double linear = near.mw() + (far.mw() - near.mw()) * (middle.price() - near.price()) / span;
        if (farGap > 2 * nearGap || Math.abs((middle.mw() - linear) * span) > 2 * allowed) {
          trace(near, middle, depth + 1);
          trace(middle, far, depth + 1);
          return;
        }
        quotes.add(middle);
      }
      quotes.add(far);
    }
  }

  /** The nearest amount that the units can deliver. */
  double withinRange(double amountMw) {
    return Math.max(mw[0], Math.min(mw[mw.length - 1], amountMw));
  }

  double cost(double amountMw) {
    int last = mw.length - 1;
    if (amountMw <= mw[0]) {
      return costs[0] + unservedCost * (mw[0] - amountMw);
    }
    if (amountMw >= mw[last]) {
      return costs[last] + unservedCost * (amountMw - mw[last]);
    }
    int k = Sorted.lastAtOrBelow(mw, last, amountMw);
    double more = amountMw - mw[k];
    return costs[k]
        + more * (prices[k] + (prices[k + 1] - prices[k]) * more / (2 * (mw[k + 1] - mw[k])));
  }

  double storedUsed(double amountMw) {
    int k = Sorted.lastAtOrBelow(mw, mw.length - 1, amountMw);
    double share = mw[k + 1] > mw[k] ? (withinRange(amountMw) - mw[k]) / (mw[k + 1] - mw[k]) : 0;
    return quotes.get(k).towards(quotes.get(k + 1), share).storedUsed();
  }

  /** What the units do at a price. */
  Suppliers.Quote at(double price) {
    int k = Sorted.lastAtOrBelow(prices, prices.length - 1, price);
    double share =
        prices[k + 1] > prices[k] ? (price - prices[k]) / (prices[k + 1] - prices[k]) : 0;
    return quotes.get(k).towards(quotes.get(k + 1), Math.max(0, Math.min(1, share)));
  }
}
