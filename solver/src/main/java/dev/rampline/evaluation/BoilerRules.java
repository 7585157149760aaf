package dev.rampline.evaluation;

import dev.rampline.model.Boiler;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import java.util.List;

/** The limits and cost of boilers. */
final class BoilerRules implements UnitRules<Boiler> {
  @Override
  public Class<Boiler> type() {
    return Boiler.class;
  }

  @Override
  public void apply(List<Boiler> units, Ledger ledger) {
    for (Boiler unit : units) {
      double[] mwth = ledger.takeHeat(unit);
      double[] cost = new double[ledger.length()];
      for (int t = 0; t < mwth.length; t++) {
        Boiler standing = Outages.standing(unit, ledger.problem().series(), t);
        ledger.require(t, unit.id(), Limit.HEAT, mwth[t], standing.minMwth(), standing.maxMwth());
        cost[t] = ledger.problem().series().fuelPrice(unit.id(), t) * standing.cost().at(mwth[t]);
      }
      ledger.pay(unit, cost);
    }
  }

  @Override
  public Range rangeMw(Boiler unit, Series series, int t) {
    return new Range(0, 0);
  }
}
