package dev.rampline.evaluation.supply;

import dev.rampline.model.Distribution;
import java.util.function.ToDoubleFunction;

/** A weighted sum of Weibull laws. */
final class MixtureLaw implements Law {
  private final double[] weights;
  private final Law[] laws;

  MixtureLaw(Distribution.WeibullMixture mixture) {
    weights =
        mixture.parts().stream().mapToDouble(Distribution.WeibullMixture.Part::weight).toArray();
    laws = mixture.parts().stream().map(part -> Law.of(part.law())).toArray(Law[]::new);
  }

  @Override
  public double cdf(double x) {
    return mixed(law -> law.cdf(x));
  }

  @Override
  public double density(double x) {
    return mixed(law -> law.density(x));
  }

  @Override
  public double partialMoment(int order, double x) {
    return mixed(law -> law.partialMoment(order, x));
  }

  private double mixed(ToDoubleFunction<Law> figure) {
    double sum = 0;
    for (int i = 0; i < laws.length; i++) {
      sum += weights[i] * figure.applyAsDouble(laws[i]);
    }
    return sum;
  }
}
