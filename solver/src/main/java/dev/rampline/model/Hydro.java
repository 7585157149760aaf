package dev.rampline.model;

import dev.rampline.model.internal.Checks;
import dev.rampline.model.kinds.UnitExtras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reservoir and its turbines. Volumes are in any one unit; discharge and spill in that unit per
 * hour.
 *
 * @param downstream the plant that receives this one's release, {@code delayHours} later
 * @param priorRelease discharge plus spill in the intervals before the first, oldest first
 * @param extras not API; {@link #maxReserveMw} and {@link #finalValue} give these
 */
public record Hydro(
    String id,
    double minMw,
    double maxMw,
    double minVolume,
    double maxVolume,
    double initialVolume,
    @Nullable Double finalVolume,
    double minDischarge,
    double maxDischarge,
    double maxSpill,
    Output output,
    Head head,
    @Nullable String downstream,
    double delayHours,
    List<Double> priorRelease,
    UnitExtras extras)
    implements Unit {
  private static final double HOURS_IN_A_YEAR = 8760;

  public Hydro {
    Checks.id("id", id);
    Checks.notNegative("minMw", minMw);
    Checks.ordered("minMw", minMw, "maxMw", maxMw);
    Checks.ordered("minVolume", minVolume, "maxVolume", maxVolume);
    // A reading outside the limits is kept, so that the schedule can recover from it.
    Checks.finite("initialVolume", initialVolume);
    if (finalVolume != null) {
      Checks.ordered("minVolume", minVolume, "finalVolume", finalVolume);
      Checks.ordered("finalVolume", finalVolume, "maxVolume", maxVolume);
    }
    Checks.notNegative("minDischarge", minDischarge);
    Checks.ordered("minDischarge", minDischarge, "maxDischarge", maxDischarge);
    Checks.notNegative("maxSpill", maxSpill);
    Checks.between("delayHours", delayHours, 0, HOURS_IN_A_YEAR);
    priorRelease = Checks.allFinite("priorRelease", priorRelease);
    Checks.notNegative("maxReserveMw", extras.maxReserveMw());
    Checks.finite("finalValue", extras.finalValue());
  }

  /** With the defaults for all that the {@code with} methods add. */
  public Hydro(
      String id,
      double minMw,
      double maxMw,
      double minVolume,
      double maxVolume,
      double initialVolume,
      @Nullable Double finalVolume,
      double minDischarge,
      double maxDischarge,
      double maxSpill,
      Output output,
      Head head,
      @Nullable String downstream,
      double delayHours,
      List<Double> priorRelease) {
    this(
        id,
        minMw,
        maxMw,
        minVolume,
        maxVolume,
        initialVolume,
        finalVolume,
        minDischarge,
        maxDischarge,
        maxSpill,
        output,
        head,
        downstream,
        delayHours,
        priorRelease,
        UnitExtras.NONE);
  }

  /** Which volume of an interval sets its output. */
  public enum Head {
    START,
    END
  }

  /** Power as a quadratic in volume and discharge. The plant gives 0 where this is negative. */
  public record Output(
      double volumeSquared,
      double dischargeSquared,
      double volumeDischarge,
      double volume,
      double discharge,
      double constant) {
    public Output {
      Checks.finite("volumeSquared", volumeSquared);
      Checks.finite("dischargeSquared", dischargeSquared);
      Checks.finite("volumeDischarge", volumeDischarge);
      Checks.finite("volume", volume);
      Checks.finite("discharge", discharge);
      Checks.finite("constant", constant);
    }

    public double at(double v, double q) {
      return constant
          + v * (volume + volumeSquared * v + volumeDischarge * q)
          + q * (discharge + dischargeSquared * q);
    }
  }

  /** The most spinning reserve that it may hold; 0 unless set. */
  public double maxReserveMw() {
    return extras.maxReserveMw();
  }

  public Hydro withMaxReserveMw(double value) {
    return withExtras(extras.withMaxReserveMw(value));
  }

  /** What the objective counts for each unit of volume left at the end; 0 unless set. */
  public double finalValue() {
    return extras.finalValue();
  }

  public Hydro withFinalValue(double value) {
    return withExtras(extras.withFinalValue(value));
  }

  /** The same plant at another moment: its volume, and its releases up to then. */
  public Hydro withState(double volume, List<Double> releases) {
    return new Hydro(
        id,
        minMw,
        maxMw,
        minVolume,
        maxVolume,
        volume,
        finalVolume,
        minDischarge,
        maxDischarge,
        maxSpill,
        output,
        head,
        downstream,
        delayHours,
        releases,
        extras);
  }

  /** Not API. */
  public Hydro withFinalVolume(@Nullable Double value) {
    return new Hydro(
        id,
        minMw,
        maxMw,
        minVolume,
        maxVolume,
        initialVolume,
        value,
        minDischarge,
        maxDischarge,
        maxSpill,
        output,
        head,
        downstream,
        delayHours,
        priorRelease,
        extras);
  }

  /** What they would have passed may go over the spillway, so the river still flows. Not API. */
  public Hydro withoutTurbines() {
    return new Hydro(
        id,
        0,
        maxMw,
        minVolume,
        maxVolume,
        initialVolume,
        finalVolume,
        0,
        0,
        maxSpill + maxDischarge,
        new Output(0, 0, 0, 0, 0, 0),
        head,
        downstream,
        delayHours,
        priorRelease,
        extras);
  }

  /** How many intervals of {@code hours} each a release takes to arrive downstream. */
  public int delayIntervals(double hours) {
    return (int) Math.round(delayHours / hours);
  }

  /**
   * The release {@code intervalsAgo} before the first interval, counted from 1; 0 if not listed.
   */
  public double releaseBefore(int intervalsAgo) {
    return intervalsAgo > priorRelease.size()
        ? 0
        : priorRelease.get(priorRelease.size() - intervalsAgo);
  }

  private Hydro withExtras(UnitExtras value) {
    return new Hydro(
        id,
        minMw,
        maxMw,
        minVolume,
        maxVolume,
        initialVolume,
        finalVolume,
        minDischarge,
        maxDischarge,
        maxSpill,
        output,
        head,
        downstream,
        delayHours,
        priorRelease,
        value);
  }
}
