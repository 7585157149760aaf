package dev.rampline.dispatch;

/**
 * The prices put to a unit for one interval, with the solution whose multipliers value its stores.
 */
final class Offer {
  final double[] x;
  final double[] y;
  int interval;
  double powerPrice;
  double heatPrice;

  Offer(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }
}
