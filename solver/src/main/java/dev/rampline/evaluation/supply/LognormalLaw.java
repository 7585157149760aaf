package dev.rampline.evaluation.supply;

/** The law whose logarithm is normal. */
public record LognormalLaw(double mu, double sigma) implements Law {
  private static final double GREATEST_VARIATION = 1e12;

  public static LognormalLaw withMoments(double mean, double sd) {
    double variation = Math.max(LEAST_VARIATION, Math.min(GREATEST_VARIATION, sd / mean));
    double variance = Math.log1p(variation * variation);
    return new LognormalLaw(Math.log(mean) - variance / 2, Math.sqrt(variance));
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf(score(x));
  }

  @Override
  public double density(double x) {
    return x <= 0 ? 0 : StandardNormal.density(score(x)) / (x * sigma);
  }

  /** exp(nμ + n²σ²/2)·Φ((ln x − μ)/σ − nσ). */
  @Override
  public double partialMoment(int order, double x) {
    double spread = order * sigma;
    return Math.exp(order * mu + spread * spread / 2) * StandardNormal.cdf(score(x) - spread);
  }

  private double score(double x) {
    return (Math.log(x) - mu) / sigma;
  }
}
