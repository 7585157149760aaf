package dev.rampline.evaluation.supply;

import dev.rampline.model.Solar;

/** An irradiance's law seen through a plant's curve: quadratic below the knee, linear above. */
public final class SolarSupply implements Supply {
  /** Keeps the curve invertible for a plant with no rating, or too hot to give anything. */
  private static final double TINY = 1e-15;

  private final Law irradiance;
  private final double knee;
  private final double mwPerIrradiance;

  /** E[W] less what it would be if the curve were linear all the way. */
  private final double kneeCorrectionMw;

  private final double meanMw;

  public SolarSupply(Solar unit, double temperature, Law irradiance) {
    this.irradiance = irradiance;
    knee = unit.kneeIrradiance();
    double linear = Math.max(knee, unit.standardIrradiance());
    mwPerIrradiance =
        Math.max(TINY, unit.ratedMw() * unit.availableShare(linear, temperature) / linear);
    kneeCorrectionMw =
        knee == 0
            ? 0
            : mwPerIrradiance
                * (irradiance.partialMoment(2, knee) / knee - irradiance.partialMoment(1, knee));
    meanMw = partialMeanMw(Double.POSITIVE_INFINITY);
  }

  @Override
  public double meanMw() {
    return meanMw;
  }

  @Override
  public double expectedShortfallMw(double mw) {
    double g = irradianceFor(mw);
    return mw * irradiance.cdf(g) - partialMeanMw(g);
  }

  @Override
  public double probabilityBelow(double mw) {
    return irradiance.cdf(irradianceFor(mw));
  }

  @Override
  public double density(double mw) {
    double g = irradianceFor(Math.max(mw, TINY));
    return irradiance.density(g) / (g < knee ? 2 * mwPerIrradiance * g / knee : mwPerIrradiance);
  }

  /** E[W; G ≤ g]. */
  private double partialMeanMw(double g) {
    return g < knee
        ? mwPerIrradiance * irradiance.partialMoment(2, g) / knee
        : mwPerIrradiance * irradiance.partialMoment(1, g) + kneeCorrectionMw;
  }

  private double irradianceFor(double mw) {
    double linear = mw / mwPerIrradiance;
    return linear < knee ? Math.sqrt(linear * knee) : linear;
  }
}
