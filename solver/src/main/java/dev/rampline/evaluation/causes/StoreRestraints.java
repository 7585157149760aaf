package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.OutputCosts;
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
  /** The share by which to raise a discharge or a volume, to see whether it gives more power. */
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
    int t = scene.t();
    double discharge = scene.interval().discharge().getOrDefault(unit.id(), 0.0);
    double tolerance = SystemSize.waterTolerance(unit);
    Range limits = new Range(unit.minVolume(), unit.maxVolume());
    Stock water = new Stock(unit.id(), Attribute.VOLUME, limits, unit.finalVolume(), tolerance);
    boolean byEnd = unit.head() == Hydro.Head.END;
    double head =
        !byEnd && t == 0 ? unit.initialVolume() : water.in(scene.plan().get(byEnd ? t : t - 1));
    double mw = unit.output().at(head, discharge);
    double more = PEAK_PROBE * discharge;
    double drawn = byEnd ? scene.problem().hours(t) * more : 0;
    if (discharge >= unit.maxDischarge() - tolerance
        || (more > 0 && unit.output().at(head - drawn, discharge + more) <= mw)) {
      return Restraint.AT_MAXIMUM;
    }
    Restraint own = ahead(water, scene);
    if (own != Restraint.UNKNOWN) {
      return own;
    }
    if (isBackedUp(unit, scene)) {
      return Restraint.DOWNSTREAM;
    }
    boolean headCounts = unit.output().at(head * (1 + PEAK_PROBE), discharge) > mw;
    boolean shortLater =
        scene.plan().stream().skip(t + 1).anyMatch(later -> later.unservedMw() > 0);
    return headCounts && shortLater ? Restraint.HEAD : Restraint.UNKNOWN;
  }

  /** Whether more water would take the next reservoir over its top or its final volume. */
  private static boolean isBackedUp(Hydro unit, Scene scene) {
    String downstream = unit.downstream();
    if (downstream == null || !(scene.system().fleet().get(downstream) instanceof Hydro below)) {
      return false;
    }
    Double target = below.finalVolume();
    int arrival = scene.t() + unit.delayIntervals(scene.system().hours());
    for (int t = arrival; t < scene.plan().size(); t++) {
      boolean due = scene.problem().cycleEnds().contains(t);
      double most = due && target != null ? target : below.maxVolume();
      double volume = scene.plan().get(t).volume().getOrDefault(downstream, Double.NaN);
      if (volume >= most - SystemSize.waterTolerance(below)) {
        return true;
      }
    }
    return false;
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
