package dev.rampline.evaluation;

import dev.rampline.model.Chp;
import dev.rampline.model.Generator;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.model.internal.Words;
import java.util.List;

/** The limits, cost and emission of thermal and CHP units. */
final class GeneratorRules {
  private static final Limit RAMP =
      Limit.named("ramp down past its limit", "ramp up past its limit", "MW");
  private static final Limit RETURN = Limit.on("power on return to service", "MW");
  private static final Limit OUTAGE = Limit.on("output while out of service", "MW");
  private static final Limit ZONE = Limit.oneSided("power inside a prohibited zone", "MW");
  private static final Limit REGION = Limit.oneSided("power and heat outside its region", "MW");

  private GeneratorRules() {}

  static void apply(Thermal unit, Ledger ledger) {
    Series series = ledger.problem().series();
    double maxMw = Math.min(unit.maxMw(), capMw(unit, ledger));
    double[] mw = ledger.takePower(unit);
    double[] cost = new double[ledger.length()];
    for (int t = 0; t < mw.length; t++) {
      if (!series.isAvailable(unit.id(), t)) {
        ledger.require(t, unit.id(), OUTAGE, mw[t], 0, 0);
        continue;
      }
      ledger.require(t, unit.id(), Limit.POWER, mw[t], unit.minMw(), maxMw);
      for (Range zone : unit.prohibitedZones()) {
        double depth = Math.min(mw[t] - zone.min(), zone.max() - mw[t]);
        ledger.require(t, unit.id(), ZONE, depth, Double.NEGATIVE_INFINITY, 0);
      }
      checkRamp(unit, mw, t, ledger);
      cost[t] = unit.costAt(mw[t]);
      ledger.emit(t, unit.emission().at(mw[t]));
    }
    ledger.pay("thermal", cost);
  }

  static void apply(Chp unit, Ledger ledger) {
    Series series = ledger.problem().series();
    double capMw = capMw(unit, ledger);
    double[] mw = ledger.takePower(unit);
    double[] mwth = ledger.takeHeat(unit);
    double[] cost = new double[ledger.length()];
    for (int t = 0; t < mw.length; t++) {
      if (!series.isAvailable(unit.id(), t)) {
        ledger.require(t, unit.id(), OUTAGE, Math.abs(mw[t]) + Math.abs(mwth[t]), 0, 0);
        continue;
      }
      ledger.require(t, unit.id(), REGION, distanceOutside(unit.region(), mw[t], mwth[t]), 0, 0);
      ledger.require(t, unit.id(), Limit.POWER, mw[t], Double.NEGATIVE_INFINITY, capMw);
      checkRamp(unit, mw, t, ledger);
      cost[t] = unit.costAt(mw[t], mwth[t]);
      ledger.emit(t, unit.emission().at(mw[t]));
    }
    ledger.pay("chp", cost);
  }

  private static double capMw(Generator unit, Ledger ledger) {
    return Math.max(AllowedOutputs.leastMw(unit), ledger.problem().capMw(unit.id()));
  }

  private static void checkRamp(Generator unit, double[] mw, int t, Ledger ledger) {
    double hours = ledger.problem().system().hours();
    double up = hours * unit.ramp().upMwPerHour();
    if (t == 0) {
      checkFirstRamp(unit, mw[0], ledger);
    } else if (ledger.problem().series().isAvailable(unit.id(), t - 1)) {
      ledger.require(
          t, unit.id(), RAMP, mw[t] - mw[t - 1], -hours * unit.ramp().downMwPerHour(), up);
    } else {
      ledger.require(t, unit.id(), RETURN, mw[t], 0, Math.max(AllowedOutputs.leastMw(unit), up));
    }
  }

  private static void checkFirstRamp(Generator unit, double mw, Ledger ledger) {
    Double initialMw = unit.ramp().initialMw();
    if (initialMw == null) {
      return;
    }
    Range usual = AllowedOutputs.reach(unit, initialMw, ledger.problem().system().hours());
    Range reach = AllowedOutputs.firstReach(ledger.problem(), unit);
    ledger.require(0, unit.id(), RAMP, mw, reach.min(), reach.max());
    if (Math.max(usual.min() - reach.min(), reach.max() - usual.max()) > Limit.TOLERANCE) {
      double nearest = reach.min() < usual.min() ? reach.min() : reach.max();
      ledger.warn(
          "interval 1: "
              + unit.id()
              + " starts at "
              + Words.amount(initialMw)
              + " MW, more than one ramp from any allowed output; its ramp limit yields to "
              + Words.amount(nearest)
              + " MW");
    }
  }

  /** The distance from a point to a polygon, which is 0 inside it (by the even-odd rule). */
  private static double distanceOutside(List<Chp.Point> corners, double x, double y) {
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
