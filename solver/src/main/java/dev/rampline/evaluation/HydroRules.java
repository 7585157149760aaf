package dev.rampline.evaluation;

import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Attribute;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The water balance of a cascade, and the limits of its plants. */
final class HydroRules implements UnitRules<Hydro> {
  private static final Limit DISCHARGE = Limit.on("discharge", "");
  private static final Limit SPILL =
      Limit.named("negative spill", "forced spill above its maximum", "");
  private static final Limit VOLUME = Limit.on("volume", "").softened();
  private static final Limit FINAL_VOLUME =
      Limit.named("final volume below its target", "final volume above its target", "").softened();
  private static final Limit OUTPUT =
      Limit.named("power below what its water gives", "power above what its water gives", "MW");

  /** Soft on both sides, because the water can force a plant past either. */
  private static final Limit POWER = Limit.POWER.softened();

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** The limits on water, at one plant's tolerance, which an outage does not change. */
  private record WaterLimits(
      Limit volume,
      Limit finalVolume,
      Limit discharge,
      Limit deratedDischarge,
      Limit spill,
      Limit forcedSpill) {
    static WaterLimits of(Hydro plant) {
      double tolerance = SystemSize.waterTolerance(plant);
      Limit discharge = DISCHARGE.withTolerance(tolerance);
      Limit spill = SPILL.withTolerance(tolerance);
      return new WaterLimits(
          VOLUME.withTolerance(tolerance),
          FINAL_VOLUME.withTolerance(tolerance),
          discharge,
          discharge.softened(),
          spill,
          spill.softened());
    }
  }

  @Override
  public Class<Hydro> type() {
    return Hydro.class;
  }

  @Override
  public void apply(List<Hydro> units, Ledger ledger) {
    Map<String, double[]> arrivals = arrivals(units, ledger);
    for (Hydro plant : units) {
      double[] arriving = arrivals.getOrDefault(plant.id(), new double[ledger.length()]);
      ledger.setLevels(
          plant, Attribute.VOLUME, checkedVolumes(plant, arriving, ledger), plant.finalValue());
    }
  }

  @Override
  public Range rangeMw(Hydro unit, Series series, int t) {
    return series.isAvailable(unit.id(), t)
        ? new Range(unit.minMw(), unit.maxMw())
        : new Range(0, 0);
  }

  @Override
  public double[] reserveRoomMw(Hydro unit, Problem problem, List<Interval> plan) {
    return Reserves.headroomMw(unit, problem, plan);
  }

  private static double[] checkedVolumes(Hydro plant, double[] arriving, Ledger ledger) {
    Problem problem = ledger.problem();
    double[] mw = ledger.takePower(plant);
    double[] discharge = ledger.decisions(plant, Attribute.DISCHARGE);
    double[] volume = new double[mw.length];
    WaterLimits limits = WaterLimits.of(plant);
    for (int t = 0; t < mw.length; t++) {
      double start = t == 0 ? plant.initialVolume() : volume[t - 1];
      double inflow = problem.series().valueOr(Series.Kind.INFLOW, plant.id(), t, 0);
      volume[t] =
          start + problem.hours(t) * (inflow + arriving[t] - release(plant, ledger.interval(t)));
      Hydro standing = Outages.standing(plant, problem.series(), t);
      double output =
          Math.max(
              0,
              standing
                  .output()
                  .at(plant.head() == Hydro.Head.START ? start : volume[t], discharge[t]));
      ledger.require(t, plant.id(), OUTPUT, mw[t], output, output);
      ledger.require(t, plant.id(), limits.volume, volume[t], plant.minVolume(), plant.maxVolume());
      checkTurbines(standing, limits, t, mw[t], discharge[t], ledger);
    }
    Double target = plant.finalVolume();
    if (target != null) {
      for (int t : problem.cycleEnds()) {
        ledger.require(t, plant.id(), limits.finalVolume, volume[t], target, target);
      }
    }
    return volume;
  }

  private static void checkTurbines(
      Hydro plant, WaterLimits limits, int t, double mw, double discharge, Ledger ledger) {
    String id = plant.id();
    double maxMw = Math.min(plant.maxMw(), ledger.problem().capMw(id, t));
    double spill = ledger.interval(t).spill().getOrDefault(id, 0.0);
    // A derate can leave no way to pass the least discharge through the turbines.
    boolean derated = maxMw < plant.maxMw();
    ledger.require(
        t,
        id,
        limits.discharge,
        discharge,
        derated ? Math.min(0, plant.minDischarge()) : plant.minDischarge(),
        plant.maxDischarge());
    if (derated) {
      ledger.require(t, id, limits.deratedDischarge, discharge, plant.minDischarge(), NO_LIMIT);
    }
    ledger.require(t, id, limits.spill, spill, 0, NO_LIMIT);
    ledger.require(t, id, limits.forcedSpill, spill, -NO_LIMIT, plant.maxSpill());
    ledger.require(t, id, POWER, mw, Math.min(plant.minMw(), maxMw), maxMw);
  }

  /** Per hour of the interval they arrive in, which may be longer than the one they left in. */
  private static Map<String, double[]> arrivals(List<Hydro> plants, Ledger ledger) {
    Problem problem = ledger.problem();
    Map<String, double[]> arrivals = new HashMap<>();
    for (Hydro plant : plants) {
      if (plant.downstream() != null) {
        double[] arriving =
            arrivals.computeIfAbsent(plant.downstream(), id -> new double[ledger.length()]);
        int delay = plant.delayIntervals(problem.system().hours());
        for (int t = 0; t < arriving.length; t++) {
          arriving[t] +=
              t < delay
                  ? plant.releaseBefore(delay - t)
                  : release(plant, ledger.interval(t - delay))
                      * (problem.share(t - delay) / problem.share(t));
        }
      }
    }
    return arrivals;
  }

  private static double release(Hydro plant, Interval interval) {
    return interval.discharge().getOrDefault(plant.id(), 0.0)
        + interval.spill().getOrDefault(plant.id(), 0.0);
  }
}
