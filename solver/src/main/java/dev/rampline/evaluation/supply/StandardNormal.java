package dev.rampline.evaluation.supply;

import org.hipparchus.special.Erf;

/** The normal law with mean 0 and deviation 1. */
final class StandardNormal {
  private StandardNormal() {}

  static double cdf(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
