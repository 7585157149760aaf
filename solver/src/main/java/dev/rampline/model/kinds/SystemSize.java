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
 * @param mw the peak of load or heat demand; with no demand, the smallest rating. It is at least a
 *     hundredth of what units can pass to each other, as from a wind farm to its battery.
 */
public record SystemSize(double mw) {
  /** No real unit is this large, so such a rating stands for "no limit". */
  public static final double UNLIMITED_MW = 1e6;

  private static final double LOOSEST_TOLERANCE = 1e-4;
  private static final double RELATIVE_TOLERANCE = 1e-6;

  private static final double SHARE_OF_TRANSFER = 0.01;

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
    double mw = peak > NO_DEMAND_MW ? peak : smallestRating(system.units());
    return new SystemSize(Math.max(mw, SHARE_OF_TRANSFER * transferMw(system.units())));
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

  /** The most that one unit can pass to another, where at least one of the two has a limit. */
  private static double transferMw(List<Unit> units) {
    double given = 0;
    double taken = 0;
    double limitedGiven = 0;
    double limitedTaken = 0;
    for (Unit unit : units) {
      double gives = UnitKinds.of(unit).ratingMw(unit);
      double takes = UnitKinds.of(unit).intakeMw(unit);
      given = Math.max(given, gives);
      taken = Math.max(taken, takes);
      limitedGiven = Math.max(limitedGiven, gives < UNLIMITED_MW ? gives : 0);
      limitedTaken = Math.max(limitedTaken, takes < UNLIMITED_MW ? takes : 0);
    }
    return Math.max(Math.min(limitedGiven, taken), Math.min(given, limitedTaken));
  }

  private static double smallestRating(List<Unit> units) {
    return units.stream()
        .mapToDouble(unit -> UnitKinds.of(unit).mostOf(unit, Input.LOAD))
        .filter(mw -> mw > 0)
        .min()
        .orElse(1);
  }
}
