package dev.rampline.app.replay;

import dev.rampline.model.Distribution;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Seeded random series whose neighbouring values are alike. */
final class Noise {
  private static final double WEATHER_MEMORY_HOURS = 8;
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private Noise() {}

  /** The correlation of neighbouring intervals, for one that falls to 1/e in so many hours. */
  static double persistence(Span span, double memoryHours) {
    return Math.exp(-span.step().toSeconds() / 3600.0 / memoryHours);
  }

  /** A first-order autoregressive series of standard normal values. */
  static double[] draw(int length, double persistence, Random random) {
    double[] values = new double[length];
    double renewal = Math.sqrt(1 - persistence * persistence);
    values[0] = random.nextGaussian();
    for (int t = 1; t < length; t++) {
      values[t] = persistence * values[t - 1] + renewal * random.nextGaussian();
    }
    return values;
  }

  /** Weather that follows a law in each interval, and changes over hours. */
  static double[] weather(Distribution law, Span span, Random random) {
    double[] normal = draw(span.length(), persistence(span, WEATHER_MEMORY_HOURS), random);
    return Arrays.stream(normal).map(z -> atScore(law, z)).toArray();
  }

  /** The value that is as rare under the law as {@code z} is under the standard normal one. */
  private static double atScore(Distribution law, double z) {
    if (law instanceof Distribution.Lognormal lognormal) {
      return Math.exp(lognormal.mu() + lognormal.sigma() * z);
    }
    double survival = NORMAL.cumulativeProbability(-z);
    if (law instanceof Distribution.Weibull weibull) {
      return weibull.scale() * Math.pow(-Math.log(survival), 1 / weibull.shape());
    }
    // A mixture's quantile lies between those of its parts.
    List<Distribution.WeibullMixture.Part> parts = ((Distribution.WeibullMixture) law).parts();
    DoubleSummaryStatistics ends =
        parts.stream().mapToDouble(part -> atScore(part.law(), z)).summaryStatistics();
    double low = ends.getMin();
    double high = ends.getMax();
    while (high - low > 1e-9 * high) {
      double middle = (low + high) / 2;
      double above =
          parts.stream()
              .mapToDouble(
                  part ->
                      part.weight()
                          * Math.exp(-Math.pow(middle / part.law().scale(), part.law().shape())))
              .sum();
      if (above > survival) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
