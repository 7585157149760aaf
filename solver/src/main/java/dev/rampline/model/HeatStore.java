package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A hot-water tank or another store of heat. Positive heat discharges and negative heat charges.
 *
 * @param finalMwh the least heat to hold at the end
 * @param lossPerHour the fraction of its heat that it loses in an hour
 * @param finalValue what the objective counts for each MWh left at the end
 */
public record HeatStore(
    String id,
    double minMwth,
    double maxMwth,
    double capacityMwh,
    double minMwh,
    double initialMwh,
    @Nullable Double finalMwh,
    double lossPerHour,
    double finalValue)
    implements Unit {
  public HeatStore {
    Checks.id("id", id);
    Checks.ordered("minMwth", minMwth, "maxMwth", maxMwth);
    Checks.notNegative("minMwh", minMwh);
    Checks.ordered("minMwh", minMwh, "capacityMwh", capacityMwh);
    // A reading outside the limits is kept, so that the schedule can recover from it.
    Checks.finite("initialMwh", initialMwh);
    if (finalMwh != null) {
      Checks.ordered("finalMwh", finalMwh, "capacityMwh", capacityMwh);
    }
    Checks.between("lossPerHour", lossPerHour, 0, 1);
    Checks.finite("finalValue", finalValue);
  }

  public HeatStore withInitialMwh(double value) {
    return new HeatStore(
        id, minMwth, maxMwth, capacityMwh, minMwh, value, finalMwh, lossPerHour, finalValue);
  }

  /** Not API. */
  public HeatStore withFinalMwh(@Nullable Double value) {
    return new HeatStore(
        id, minMwth, maxMwth, capacityMwh, minMwh, initialMwh, value, lossPerHour, finalValue);
  }

  /** It can neither charge nor discharge. Not API. */
  public HeatStore withoutFlow() {
    return new HeatStore(
        id, 0, 0, capacityMwh, minMwh, initialMwh, finalMwh, lossPerHour, finalValue);
  }
}
