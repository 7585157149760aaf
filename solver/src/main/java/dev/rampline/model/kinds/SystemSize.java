package dev.rampline.model.kinds;

import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Input;
import java.util.List;

/**
 * How much power a system handles, which its tolerances and rounding follow. Demand sets it, since
 * a rating may be a huge number that stands for "no limit".
 *
 * @param mw the peak of load or heat demand; with no demand, the smallest rating
 */
public record SystemSize(double mw) {
  /** No real unit is this large, so such a rating stands for "no limit". */
  public static final double UNLIMITED_MW = 1e6;

  private static final double LOOSEST_TOLERANCE = 1e-4;
  private static final double RELATIVE_TOLERANCE = 1e-6;

  private static final double SHARE_OF_FLOW = 0.01;

  /** A demand below this is what rounding left of none. */
  private static final double NO_DEMAND_MW = 1e-13;

  /** The size of a case under its series, or by its ratings if it has none. */
  public static SystemSize of(Case system) {
    Series series = system.series();
    double peak = 0;
    for (Input demand : List.of(Input.LOAD, Input.HEAT_DEMAND)) {
      for (double mw : series == null ? List.<Double>of() : demand.valuesIn(series, null)) {
        peak = Math.max(peak, Math.abs(mw));
      }
    }
    return new SystemSize(peak > NO_DEMAND_MW ? peak : smallestRating(system.units()));
  }

  /** The size once a unit is seen to give or take this much, as a wind farm may to its battery. */
  public SystemSize carrying(double flowMw) {
    return SHARE_OF_FLOW * flowMw > mw ? new SystemSize(SHARE_OF_FLOW * flowMw) : this;
  }

  /** How closely a limit must hold on a quantity of some size, in that quantity's own unit. */
  public static double toleranceAt(double size) {
    return Math.min(LOOSEST_TOLERANCE, RELATIVE_TOLERANCE * size);
  }

  /** How closely limits in MW, MWth and MWh must hold. */
  public double tolerance() {
    return toleranceAt(mw);
  }

  /** How closely a plant's limits on water must hold, in the case's own unit of it. */
  public static double waterTolerance(Hydro plant) {
    double volume = Math.max(Math.abs(plant.minVolume()), Math.abs(plant.maxVolume()));
    double size = Math.max(volume, plant.maxDischarge() + plant.maxSpill());
    return size > 0 ? toleranceAt(size) : LOOSEST_TOLERANCE;
  }

  private static double smallestRating(List<Unit> units) {
    return units.stream()
        .mapToDouble(unit -> UnitKinds.of(unit).mostOf(unit, Input.LOAD))
        .filter(mw -> mw > 0 && Double.isFinite(mw))
        .min()
        .orElse(1);
  }
}
