package dev.rampline.evaluation.supply;

import dev.rampline.model.Wind;

/** A wind speed's law seen through a turbine's power curve. */
public final class WindSupply implements Supply {
  private final Wind unit;
  private final Law speed;
  private final double mwPerSpeed;
  private final double probabilityOfStorm;
  private final double probabilityOfCalm;
  private final double calmMoment;
  private final double meanMw;

  public WindSupply(Wind unit, Law speed) {
    this.unit = unit;
    this.speed = speed;
    mwPerSpeed = unit.ratedMw() / (unit.ratedSpeed() - unit.cutInSpeed());
    probabilityOfStorm = 1 - speed.cdf(unit.cutOutSpeed());
    probabilityOfCalm = speed.cdf(unit.cutInSpeed());
    calmMoment = speed.partialMoment(1, unit.cutInSpeed());
    meanMw = unit.ratedMw() - shortfallUpToRating(unit.ratedMw());
  }

  @Override
  public double meanMw() {
    return meanMw;
  }

  @Override
  public double expectedShortfallMw(double mw) {
    return mw >= unit.ratedMw() ? mw - meanMw : shortfallUpToRating(mw);
  }

  @Override
  public double probabilityBelow(double mw) {
    return probabilityOfStorm + speed.cdf(speedFor(mw));
  }

  @Override
  public double density(double mw) {
    return mwPerSpeed == 0 ? 0 : speed.density(speedFor(mw)) / mwPerSpeed;
  }

  /** All of P is short in a calm or a storm, and P − W(v) on the curve's slope up to P. */
  private double shortfallUpToRating(double mw) {
    double v = speedFor(mw);
    double onSlope =
        v * (speed.cdf(v) - probabilityOfCalm) - (speed.partialMoment(1, v) - calmMoment);
    return mw * (probabilityOfCalm + probabilityOfStorm) + mwPerSpeed * onSlope;
  }

  private double speedFor(double mw) {
    return unit.cutInSpeed() + (mw == 0 ? 0 : mw / mwPerSpeed);
  }
}
