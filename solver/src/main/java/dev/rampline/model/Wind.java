package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.internal.Words;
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
  public Wind {
    Checks.id("id", id);
    Checks.notNegative("ratedMw", ratedMw);
    Checks.notNegative("minMw", minMw);
    Checks.ordered("minMw", minMw, "ratedMw", ratedMw);
    Checks.notNegative("cutInSpeed", cutInSpeed);
    Checks.ordered("ratedSpeed", ratedSpeed, "cutOutSpeed", cutOutSpeed);
    if (cutInSpeed >= ratedSpeed) {
      throw Checks.fault(
          "cutInSpeed", cutInSpeed, "must be below ratedSpeed (" + Words.number(ratedSpeed) + ")");
    }
  }

  /** A farm of the same make, in the same wind. Not API. */
  public Wind copyAs(String newId, double newRatedMw, Tariff newTariff) {
    return new Wind(
        newId, newRatedMw, minMw, cutInSpeed, ratedSpeed, cutOutSpeed, newTariff, weibull);
  }

  /** The power that a wind speed makes available. */
  public double availableMw(double speed) {
    if (speed < cutInSpeed || speed > cutOutSpeed) {
      return 0;
    }
    return ratedMw * Math.min(1, (speed - cutInSpeed) / (ratedSpeed - cutInSpeed));
  }
}
