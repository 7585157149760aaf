package dev.rampline.evaluation.supply;

import dev.rampline.model.Distribution;

/** The law of a positive quantity X, a wind speed or an irradiance. */
public interface Law {
  /** Below this ratio of deviation to mean, a law is too narrow for its formulas to resolve. */
  double LEAST_VARIATION = 1e-10;

  double cdf(double x);

  /** Always finite. */
  double density(double x);

  /** E[Xⁿ; X ≤ x], for an order n of 1 or 2. */
  double partialMoment(int order, double x);

  static Law of(Distribution distribution) {
    if (distribution instanceof Distribution.Weibull law) {
      return new WeibullLaw(law.shape(), law.scale());
    }
    if (distribution instanceof Distribution.Lognormal law) {
      return new LognormalLaw(law.mu(), law.sigma());
    }
    return new MixtureLaw((Distribution.WeibullMixture) distribution);
  }
}
