package dev.rampline.evaluation;

import dev.rampline.model.Chp;

/** The limits, cost and emission of CHP units. */
final class ChpRules extends GeneratorRules<Chp> {
  private static final Limit REGION = Limit.oneSided("power and heat outside its region", "MW");

  @Override
  public Class<Chp> type() {
    return Chp.class;
  }

  @Override
  void check(Chp unit, Ledger ledger) {

    double[] capsMw = capsMw(unit, ledger);
    double[] mw = ledger.takePower(unit);
    double[] mwth = ledger.takeHeat(unit);
    double[] cost = new double[ledger.length()];
    for (int t = 0; t < mw.length; t++) {
      if (!checkedOn(unit, t, Math.abs(mw[t]) + Math.abs(mwth[t]), ledger)) {
        continue;
      }
      ledger.require(
          t, unit.id(), REGION, AllowedOutputs.distanceOutside(unit, mw[t], mwth[t]), 0, 0);
      ledger.require(t, unit.id(), Limit.POWER, mw[t], Double.NEGATIVE_INFINITY, capsMw[t]);
      checkRamp(unit, mw, t, ledger);
      cost[t] = ledger.problem().series().fuelPrice(unit.id(), t) * unit.costAt(mw[t], mwth[t]);
      ledger.emit(t, unit.emission().at(mw[t]));
    }
    ledger.pay(unit, cost);
  }
}
