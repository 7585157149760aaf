package dev.rampline.evaluation;

import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Range;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Attribute;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What keeps a battery or a hydro plant that is in service from giving more. */
final class StoreRestraints {
  private static final double RELATIVE_VOLUME_ROUNDING = 1e-9;

  /** The share by which to raise a discharge, to see whether more water gives more power. */
  private static final double PEAK_PROBE = 1e-3;

  private StoreRestraints() {}

  /** What a unit holds: the output that tells it, its limits, and what is due at a cycle's end. */
  private record Stock(
      String unit,
      Attribute<Double> level,
      Range limits,
      @Nullable Double target,
      double tolerance) {
    double in(Interval interval) {
      return interval.outputs().get(level).getOrDefault(unit, Double.NaN);
    }
  }

  /** Empty for a unit of another kind. */
  static Optional<Restraint> fromRising(Unit unit, Scene scene) {
    if (unit instanceof Storage store) {
      return Optional.of(ofBattery(store, scene));
    }
    return unit instanceof Hydro plant ? Optional.of(ofReservoir(plant, scene)) : Optional.empty();
  }

  private static Restraint ofBattery(Storage unit, Scene scene) {
    double mw = scene.mw(unit);
    double slope = mw < 0 ? 0 : OutputCosts.of(unit).slope(mw);
    if (scene.isDear(unit, scene.system().objective().cost() * slope)) {
      return Restraint.DEAR;
    }
    Double capacityMwh = unit.capacityMwh();
    if (capacityMwh == null) {
      return Restraint.UNKNOWN;
    }
    Range limits = new Range(unit.minMwh(), capacityMwh);
    return ahead(
        new Stock(unit.id(), Attribute.STORED_MWH, limits, unit.finalMwh(), scene.toleranceMw()),
        scene);
  }

  private static Restraint ofReservoir(Hydro unit, Scene scene) {
    double discharge = scene.interval().discharge().getOrDefault(unit.id(), 0.0);
    double volume = scene.interval().volume().getOrDefault(unit.id(), unit.initialVolume());
    double size = Math.max(Math.abs(volume), Math.max(Math.abs(unit.initialVolume()), discharge));
    // Volumes in small units are so large that the loosest tolerance is lost in their rounding.
    double tolerance = Math.max(SystemSize.toleranceAt(size), size * RELATIVE_VOLUME_ROUNDING);
    if (discharge >= unit.maxDischarge() - tolerance) {
      return Restraint.AT_MAXIMUM;
    }
    Range limits = new Range(unit.minVolume(), unit.maxVolume());
    Restraint water =
        ahead(new Stock(unit.id(), Attribute.VOLUME, limits, unit.finalVolume(), tolerance), scene);
    boolean pastItsPeak =
        discharge > 0
            && unit.output().at(volume, discharge * (1 + PEAK_PROBE))
                <= unit.output().at(volume, discharge);
    return pastItsPeak ? Restraint.AT_MAXIMUM : water;
  }

  static boolean isFull(Storage unit, Scene scene) {
    Double capacityMwh = unit.capacityMwh();
    Double storedMwh = scene.interval().storedMwh().get(unit.id());
    return capacityMwh != null && storedMwh != null && scene.reaches(storedMwh, capacityMwh);
  }

  /** The first limit, from this interval on, that a lower level would break. */
  private static Restraint ahead(Stock stock, Scene scene) {
    Double target = stock.target();
    for (int t = scene.t(); t < scene.plan().size(); t++) {
      double level = stock.in(scene.plan().get(t));
      if (level <= stock.limits().min() + stock.tolerance()) {
        return t == scene.t() ? Restraint.EMPTY : Restraint.NEEDED_LATER;
      }
      if (target != null
          && level <= target + stock.tolerance()
          && scene.problem().cycleEnds().contains(t)) {
        return Restraint.FINAL_TARGET;
      }
    }
    return Restraint.UNKNOWN;
  }
}
