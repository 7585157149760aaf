package dev.rampline.dispatch;

/** The stepped units' outputs in one interval, and what the interval then costs in a market. */
final class Placement {
  final double[] mw;
  final double cost;

  /** The worth of the water and stored energy used beyond what the market's guide uses. */
  final double storedUsed;

  private Placement(double[] mw, double cost, double storedUsed) {
    this.mw = mw;
    this.cost = cost;
    this.storedUsed = storedUsed;
  }

  static Placement of(Market market, int t, double[] mw) {
    double remainder = market.remainderMw(t, mw);
    SupplyCurve curve = market.curves[t];
    return new Placement(
        mw, market.playersCost(t, mw) + curve.cost(remainder), curve.storedUsed(remainder));
  }

  /**
   * Outputs that were chosen in another market. They may miss this one's balance by the error of
   * its linear losses, which a polish mends at far less than the price of unserved energy.
   */
  static Placement near(Market market, int t, double[] mw, double shortageMw) {
    double remainder = market.remainderMw(t, mw) - shortageMw;
    SupplyCurve curve = market.curves[t];
    double supplied = curve.withinRange(remainder);
    double mending =
        market.typicalPrice * (remainder > supplied ? 2 : -0.3) * (remainder - supplied);
    return new Placement(
        mw,
        market.playersCost(t, mw)
            + curve.cost(supplied)
            + mending
            + market.unservedCost * Math.abs(shortageMw),
        curve.storedUsed(supplied));
  }
}
