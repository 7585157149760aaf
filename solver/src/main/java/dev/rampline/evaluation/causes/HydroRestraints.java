package dev.rampline.evaluation.causes;

import dev.rampline.model.Hydro;
import dev.rampline.model.Range;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.quantities.Attribute;

/** What holds back a hydro plant: its turbines, its water, its head and the next reservoir. */
final class HydroRestraints implements UnitRestraints<Hydro> {
  /** The share by which to raise a discharge or a volume, to see whether it gives more power. */
  private static final double PEAK_PROBE = 1e-3;

  @Override
  public Class<Hydro> type() {
    return Hydro.class;
  }

  @Override
  public Restraint fromRising(Hydro unit, Scene scene) {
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
    Restraint own = water.limitAhead(scene);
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
}
