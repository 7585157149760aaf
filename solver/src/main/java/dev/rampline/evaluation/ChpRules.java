package dev.rampline.evaluation;

import dev.rampline.model.Chp;
import dev.rampline.model.Series;
import java.util.List;

/** The limits, cost and emission of CHP units. */
final class ChpRules extends GeneratorRules<Chp> {
  private static final Limit REGION = Limit.oneSided("power and heat outside its region", "MW");

  @Override
  public Class<Chp> type() {
    return Chp.class;
  }

  @Override
  void check(Chp unit, Ledger ledger) {
    Series series = ledger.problem().series();
    double[] capsMw = capsMw(unit, ledger);
    double[] mw = ledger.takePower(unit);
    double[] mwth = ledger.takeHeat(unit);
    double[] cost = new double[ledger.length()];
    for (int t = 0; t < mw.length; t++) {
      if (!series.isAvailable(unit.id(), t)) {
        ledger.require(t, unit.id(), OUTAGE, Math.abs(mw[t]) + Math.abs(mwth[t]), 0, 0);
        continue;
      }
      ledger.require(t, unit.id(), REGION, distanceOutside(unit.region(), mw[t], mwth[t]), 0, 0);
      ledger.require(t, unit.id(), Limit.POWER, mw[t], Double.NEGATIVE_INFINITY, capsMw[t]);
      checkRamp(unit, mw, t, ledger);
      cost[t] = unit.costAt(mw[t], mwth[t]);
      ledger.emit(t, unit.emission().at(mw[t]));
    }
    ledger.pay(unit, cost);
  }

  /** The distance from a point to a polygon, which is 0 inside it (by the even-odd rule). */
  static double distanceOutside(List<Chp.Point> corners, double x, double y) {
    boolean inside = false;
    double nearestSquared = Double.POSITIVE_INFINITY;
    Chp.Point a = corners.get(corners.size() - 1);
    for (Chp.Point b : corners) {
      double dx = b.mw() - a.mw();
      double dy = b.mwth() - a.mwth();
      double px = x - a.mw();
      double py = y - a.mwth();
      if ((a.mwth() > y) != (b.mwth() > y) && px < py * dx / dy) {
        inside = !inside;
      }
      double lengthSquared = dx * dx + dy * dy;
      double along =
          lengthSquared == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / lengthSquared));
      nearestSquared =
          Math.min(nearestSquared, Math.pow(px - along * dx, 2) + Math.pow(py - along * dy, 2));
      a = b;
    }
    return inside ? 0 : Math.sqrt(nearestSquared);
  }
}
