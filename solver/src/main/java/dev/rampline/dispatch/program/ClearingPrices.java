package dev.rampline.dispatch.program;

/** The convex-hull prices by interval. Where an array is empty, a point's own prices serve. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ClearingPrices(double[] power, double[] reserve) {
  public static ClearingPrices ofPower(double... power) {
    return new ClearingPrices(power, new double[0]);
  }
}
