package dev.rampline.dispatch;

/** The stepped units' outputs in one interval, and what the interval then costs in a market. */
final class Placement {
  final double[] mw;
  final double cost;
  final double storedUsed;

  /** The cost of the best known way through the intervals up to and including this one. */
  final double costSoFar;

  private Placement(double[] mw, double cost, double storedUsed, double costBefore) {
    this.mw = mw;
    this.cost = cost;
    this.storedUsed = storedUsed;
    costSoFar = costBefore + cost;
  }

  static Placement of(Market market, int t, double[] mw, double costBefore) {
    double remainder = market.remainderMw(t, mw);
    SupplyCurve curve = market.curves[t];
    return new Placement(
        mw,
        market.playersCost(t, mw) + curve.cost(remainder),
        curve.storedUsed(remainder),
        costBefore);
  }

  /** Part of a polished solution, which balances even where the market's linear losses say not. */
  static Placement polished(
      Market market, int t, double[] mw, double price, double shortageMw, double costBefore) {
    double remainder = market.remainderMw(t, mw) - shortageMw;
    SupplyCurve curve = market.curves[t];
    double supplied = curve.withinRange(remainder);
    double cost =
        market.playersCost(t, mw)
            + curve.cost(supplied)
            + price * (remainder - supplied)
            + market.unservedCost * Math.abs(shortageMw);
    return new Placement(mw, cost, curve.storedUsed(supplied), costBefore);
  }
}
