package dev.rampline.dispatch.steps;

/** The stepped units' outputs in one interval, and what the interval then costs. */
public final class Placement {
  public final double[] mw;
  public final double cost;

  /** The worth of the water and stored energy used beyond what the guide solution uses. */
  public final double storedUsed;

  private Placement(double[] mw, double share, double costPerHour, double usedPerHour) {
    this.mw = mw;
    cost = share * costPerHour;
    storedUsed = share * usedPerHour;
  }

  static Placement of(ResidualDemand residual, int t, double[] mw) {
    double remainder = residual.remainderMw(t, mw);
    SupplyCurve curve = residual.curves[t];
    return new Placement(
        mw,
        residual.share(t),
        residual.playersCost(t, mw) + curve.cost(remainder),
        curve.storedUsed(remainder));
  }

  /**
   * Outputs that were chosen for another residual demand. They may miss this one's balance by the
   * error of its linear losses, which a polish mends at far less than the price of unserved energy.
   */
  public static Placement near(ResidualDemand residual, int t, double[] mw, double shortageMw) {
    double remainder = residual.remainderMw(t, mw) - shortageMw;
    SupplyCurve curve = residual.curves[t];
    double supplied = curve.withinRange(remainder);
    double mending =
        residual.scales.price()
            * (remainder > supplied
                ? StepTuning.MENDED_SHORTAGE_PRICE
                : -StepTuning.MENDED_SURPLUS_PRICE)
            * (remainder - supplied);
    return new Placement(
        mw,
        residual.share(t),
        residual.playersCost(t, mw)
            + curve.cost(supplied)
            + mending
            + residual.unservedCost * Math.abs(shortageMw),
        curve.storedUsed(supplied));
  }
}
