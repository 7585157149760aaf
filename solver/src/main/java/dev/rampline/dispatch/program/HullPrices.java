package dev.rampline.dispatch.program;

/** The convex-hull prices by interval. Where an array is empty, a point's own prices serve. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record HullPrices(double[] power, double[] reserve) {
  public static HullPrices ofPower(double... power) {
    return new HullPrices(power, new double[0]);
  }
}
