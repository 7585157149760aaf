package dev.rampline.dispatch.commitment.pricing;

/** What one machine is paid in each interval, per MWh of power and per MW and hour of reserve. */
final class Earnings {
  final double[] power;
  final double[] reserve;

  Earnings(int length) {
    power = new double[length];
    reserve = new double[length];
  }
}
