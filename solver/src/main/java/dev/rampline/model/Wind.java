package dev.rampline.model;

import org.jspecify.annotations.Nullable;

/** A wind farm. Speeds are in m/s. */
public record Wind(
    String id,
    double ratedMw,
    double minMw,
    double cutInSpeed,
    double ratedSpeed,
    double cutOutSpeed,
    Tariff tariff,
    Distribution.@Nullable Weibull weibull)
    implements Unit {
  /** The power that a wind speed makes available. */
  public double availableMw(double speed) {
    if (speed < cutInSpeed || speed > cutOutSpeed) {
      return 0;
    }
    return ratedMw * Math.min(1, (speed - cutInSpeed) / (ratedSpeed - cutInSpeed));
  }
}
