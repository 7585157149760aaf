package dev.rampline.evaluation;

import dev.rampline.model.Range;
import dev.rampline.model.Thermal;

/** The limits, cost and emission of thermal units. */
final class ThermalRules extends GeneratorRules<Thermal> {
  private static final Limit ZONE = Limit.oneSided("power inside a prohibited zone", "MW");

  @Override
  public Class<Thermal> type() {
    return Thermal.class;
  }

  @Override
  void check(Thermal unit, Ledger ledger) {

    double[] capsMw = capsMw(unit, ledger);
    double[] mw = ledger.takePower(unit);
    double[] cost = new double[ledger.length()];
    for (int t = 0; t < mw.length; t++) {
      if (!checkedOn(unit, t, mw[t], ledger)) {
        continue;
      }
      ledger.require(
          t, unit.id(), Limit.POWER, mw[t], unit.minMw(), Math.min(unit.maxMw(), capsMw[t]));
      for (Range zone : unit.prohibitedZones()) {
        double depth = Math.min(mw[t] - zone.min(), zone.max() - mw[t]);
        ledger.require(t, unit.id(), ZONE, depth, Double.NEGATIVE_INFINITY, 0);
      }
      checkRamp(unit, mw, t, ledger);
      cost[t] = ledger.problem().series().fuelPrice(unit.id(), t) * unit.costAt(mw[t]);
      ledger.emit(t, unit.emission().at(mw[t]));
    }
    ledger.pay(unit, cost);
  }
}
