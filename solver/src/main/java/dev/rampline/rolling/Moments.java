package dev.rampline.rolling;

import dev.rampline.model.Distribution;
import org.hipparchus.special.Gamma;

/**
 * A distribution as a mean and a deviation, which is how a series states it. That is exact for
 * Weibull wind and lognormal sun, and close for a mixture. Not API.
 */
public record Moments(double mean, double sd) {
  public static Moments of(Distribution law) {
    double mean = moment(law, 1);
    return new Moments(mean, Math.sqrt(Math.max(0, moment(law, 2) - mean * mean)));
  }

  /** E[Xⁿ]. */
  private static double moment(Distribution law, int n) {
    if (law instanceof Distribution.Weibull weibull) {
      return Math.pow(weibull.scale(), n) * Gamma.gamma(1 + n / weibull.shape());
    }
    if (law instanceof Distribution.Lognormal lognormal) {
      return Math.exp(n * lognormal.mu() + Math.pow(n * lognormal.sigma(), 2) / 2);
    }
    return ((Distribution.WeibullMixture) law)
        .parts().stream().mapToDouble(part -> part.weight() * moment(part.law(), n)).sum();
  }
}
