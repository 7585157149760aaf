package dev.rampline.evaluation.supply;

import org.hipparchus.special.Gamma;

/** The law with survival exp(−(x/c)^k), for shape k and scale c. */
public final class WeibullLaw implements Law {
  private static final double GREATEST_VARIATION = 1e12;

  /** Past this hazard, what is left of every moment is below rounding. */
  private static final double WHOLE_HAZARD = 700;

  /** Keeps the density finite at 0 for a shape below 1. */
  private static final double LEAST_RATIO = 1e-12;

  private static final int MAX_SECANT_STEPS = 30;

  private final double shape;
  private final double scale;
  private final double[] moments;

  WeibullLaw(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
    moments =
        new double[] {
          1,
          scale * Math.exp(logFactorial(1 / shape)),
          scale * scale * Math.exp(logFactorial(2 / shape))
        };
  }

  /** Finds s = 1/k from ln Γ(1 + 2s) − 2·ln Γ(1 + s) = ln(1 + (sd/mean)²), by the secant method. */
  public static WeibullLaw withMoments(double mean, double sd) {
    double variation = Math.max(LEAST_VARIATION, Math.min(GREATEST_VARIATION, sd / mean));
    double wanted = Math.sqrt(Math.log1p(variation * variation));
    // In square roots the equation is nearly linear, with slope π/√6 at 0.
    double s = wanted * Math.sqrt(6) / Math.PI;
    double previous = 0;
    double previousMiss = -wanted;
    for (int step = 0; step < MAX_SECANT_STEPS; step++) {
      double miss = Math.sqrt(logFactorial(2 * s) - 2 * logFactorial(s)) - wanted;
      if (Math.abs(miss) < 1e-14 * Math.max(1, wanted) || miss == previousMiss) {
        break;
      }
      double next = s - miss * (s - previous) / (miss - previousMiss);
      previous = s;
      previousMiss = miss;
      s = next;
    }
    return new WeibullLaw(1 / s, mean / Math.exp(logFactorial(s)));
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(-hazard(x));
  }

  @Override
  public double density(double x) {
    double at = Math.max(x, LEAST_RATIO * scale);
    double hazard = hazard(at);
    return hazard > WHOLE_HAZARD ? 0 : shape * hazard / at * Math.exp(-hazard);
  }

  /** cⁿ·γ(1 + n/k, (x/c)^k), with γ the lower incomplete gamma function. */
  @Override
  public double partialMoment(int order, double x) {
    double hazard = hazard(x);
    return moments[order]
        * (hazard > WHOLE_HAZARD ? 1 : Gamma.regularizedGammaP(1 + order / shape, hazard));
  }

  private double hazard(double x) {
    return Math.pow(x / scale, shape);
  }

  /** ln Γ(1 + x), accurate near 0. */
  private static double logFactorial(double x) {
    return x <= 1.5 ? Gamma.logGamma1p(x) : Gamma.logGamma(1 + x);
  }
}
