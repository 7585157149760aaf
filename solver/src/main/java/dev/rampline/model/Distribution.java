package dev.rampline.model;

import java.util.List;

/** The law of a wind speed or an irradiance that no forecast gives. */
public sealed interface Distribution {
  /** Survival exp(−(x / scale)^shape). */
  record Weibull(double shape, double scale) implements Distribution {}

  /** The logarithm is normal, with mean {@code mu} and deviation {@code sigma}. */
  record Lognormal(double mu, double sigma) implements Distribution {}

  /** Weibull laws whose weights add up to 1. */
  record WeibullMixture(List<Part> parts) implements Distribution {
    /** One law of a mixture. */
    public record Part(double weight, Weibull law) {}
  }
}
