package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.kinds.UnitExtras;
import org.jspecify.annotations.Nullable;

/**
 * A battery or a vehicle fleet. Positive power discharges and negative power charges.
 *
 * @param capacityMwh without it, stored energy is not tracked
 * @param finalMwh the least energy to hold at the end
 * @param extras not API; {@link #maxReserveMw}, {@link #lossPerHour} and {@link #finalValue} give
 *     these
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
    @Nullable Availability availability,
    UnitExtras extras)
    implements Unit {
  public Storage {
    Checks.id("id", id);
    Checks.ordered("minMw", minMw, "maxMw", maxMw);
    Checks.notNegative("minMwh", minMwh);
    // A reading outside the limits is kept, so that the schedule can recover from it.
    Checks.finite("initialMwh", initialMwh);
    if (capacityMwh != null) {
      Checks.ordered("minMwh", minMwh, "capacityMwh", capacityMwh);
      if (finalMwh != null) {
        Checks.ordered("finalMwh", finalMwh, "capacityMwh", capacityMwh);
      }
    } else if (finalMwh != null || minMwh > 0) {
      throw new BadInputException("capacityMwh is missing; minMwh and finalMwh need it");
    }
    Checks.between("chargeEfficiency", chargeEfficiency, 0.01, 1);
    Checks.between("dischargeEfficiency", dischargeEfficiency, 0.01, 1);
    Checks.finite("directCost", directCost);
    Checks.notNegative("maxReserveMw", extras.maxReserveMw());
    Checks.between("lossPerHour", extras.lossPerHour(), 0, 1);
    Checks.finite("finalValue", extras.finalValue());
    if (capacityMwh == null && (extras.lossPerHour() > 0 || extras.finalValue() != 0)) {
      throw new BadInputException("capacityMwh is missing; lossPerHour and finalValue need it");
    }
  }

  /** With the defaults for all that the {@code with} methods add. */
  public Storage(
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
      @Nullable Availability availability) {
    this(
        id,
        minMw,
        maxMw,
        capacityMwh,
        minMwh,
        initialMwh,
        finalMwh,
        chargeEfficiency,
        dischargeEfficiency,
        directCost,
        availability,
        UnitExtras.NONE);
  }

  /** The power a fleet can really give is max(0, Normal(mean, sd)), priced as wind is. */
  public record Availability(double mean, double sd, double reserveCost, double penaltyCost) {
    public Availability {
      Checks.finite("mean", mean);
      Checks.notNegative("sd", sd);
      Checks.notNegative("reserveCost", reserveCost);
      Checks.notNegative("penaltyCost", penaltyCost);
    }
  }

  /** The most spinning reserve that it may hold; 0 unless set. */
  public double maxReserveMw() {
    return extras.maxReserveMw();
  }

  public Storage withMaxReserveMw(double value) {
    return withExtras(extras.withMaxReserveMw(value));
  }

  /** The fraction of its energy that it loses in an hour; 0 unless set. */
  public double lossPerHour() {
    return extras.lossPerHour();
  }

  public Storage withLossPerHour(double value) {
    return withExtras(extras.withLossPerHour(value));
  }

  /** What the objective counts for each MWh left at the end; 0 unless set. */
  public double finalValue() {
    return extras.finalValue();
  }

  public Storage withFinalValue(double value) {
    return withExtras(extras.withFinalValue(value));
  }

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
        availability,
        extras);
  }

  /** Not API. */
  public Storage withFinalMwh(@Nullable Double value) {
    return new Storage(
        id,
        minMw,
        maxMw,
        capacityMwh,
        minMwh,
        initialMwh,
        value,
        chargeEfficiency,
        dischargeEfficiency,
        directCost,
        availability,
        extras);
  }

  /** It keeps its energy, but can neither charge nor discharge. Not API. */
  public Storage withoutPower() {
    return new Storage(
        id,
        0,
        0,
        capacityMwh,
        minMwh,
        initialMwh,
        finalMwh,
        chargeEfficiency,
        dischargeEfficiency,
        directCost,
        null,
        extras);
  }

  /** The rise of stored energy per hour at an output of {@code mw}, before any driving. */
  public double storingMw(double mw) {
    return mw > 0 ? -mw / dischargeEfficiency : -mw * chargeEfficiency;
  }

  private Storage withExtras(UnitExtras value) {
    return new Storage(
        id,
        minMw,
        maxMw,
        capacityMwh,
        minMwh,
        initialMwh,
        finalMwh,
        chargeEfficiency,
        dischargeEfficiency,
        directCost,
        availability,
        value);
  }
}
