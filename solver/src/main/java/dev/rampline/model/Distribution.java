package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import java.util.List;

/** The law of a wind speed or an irradiance that no forecast gives. */
public sealed interface Distribution {
  /** Survival exp(−(x / scale)^shape). */
  record Weibull(double shape, double scale) implements Distribution {
    public Weibull {
      Checks.between("shape", shape, 0.05, 1e6);
      Checks.positive("scale", scale);
    }
  }

  /** The logarithm is normal, with mean {@code mu} and deviation {@code sigma}. */
  record Lognormal(double mu, double sigma) implements Distribution {
    public Lognormal {
      Checks.between("mu", mu, -30, 30);
      Checks.between("sigma", sigma, 1e-9, 10);
    }
  }

  /** Weibull laws whose weights add up to 1. */
  record WeibullMixture(List<Part> parts) implements Distribution {
    public WeibullMixture {
      parts = List.copyOf(parts);
      Checks.count("weibullMixture", parts.size(), 100);
      double total = parts.stream().mapToDouble(Part::weight).sum();
      if (Math.abs(total - 1) > 0.002) {
        throw Checks.fault("weibullMixture: the sum of the weights", total, "must be 1");
      }
    }

    /** One law of a mixture. */
    public record Part(double weight, Weibull law) {
      public Part {
        Checks.notNegative("weight", weight);
      }
    }
  }
}
