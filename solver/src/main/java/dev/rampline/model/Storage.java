package dev.rampline.model;

import org.jspecify.annotations.Nullable;

/**
 * A battery or a vehicle fleet. Positive power discharges and negative power charges.
 *
 * @param capacityMwh without it, stored energy is not tracked
 * @param finalMwh the least energy to hold at the end
 */
public record Storage(
    String id,
    double minMw,
    double maxMw,
    @Nullable Double capacityMwh,
    double minMwh,
    double initialMwh,
    @Nullable Double finalMwh,
    double chargeEfficiency,
    double dischargeEfficiency,
    double directCost,
    @Nullable Availability availability)
    implements Unit {
  /** The power a fleet can really give is max(0, Normal(mean, sd)), priced as wind is. */
  public record Availability(double mean, double sd, double reserveCost, double penaltyCost) {}

  public Storage withInitialMwh(double value) {
    return new Storage(
        id,
        minMw,
        maxMw,
        capacityMwh,
        minMwh,
        value,
        finalMwh,
        chargeEfficiency,
        dischargeEfficiency,
        directCost,
        availability);
  }

  /** The rise of stored energy per hour at an output of {@code mw}, before any driving. */
  public double storingMw(double mw) {
    return mw > 0 ? -mw / dischargeEfficiency : -mw * chargeEfficiency;
  }
}
