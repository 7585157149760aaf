package dev.rampline.evaluation;

import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import java.util.List;

/**
 * What wind, solar and other renewable plants share: any output up to what they have, at its
 * expected cost.
 */
abstract class ResourceRules<U extends Unit> implements UnitRules<U> {
  abstract OutputCost outputCost(U unit, Series series, int t);

  @Override
  public void apply(List<U> units, Ledger ledger) {
    for (U unit : units) {
      double[] mw = ledger.takePower(unit);
      double[] cost = new double[mw.length];
      for (int t = 0; t < mw.length; t++) {
        cost[t] = checkedCost(unit, t, mw[t], ledger);
      }
      ledger.pay(unit, cost);
    }
  }

  @Override
  public Range rangeMw(U unit, Series series, int t) {
    return new Range(0, outputCost(unit, series, t).maxMw());
  }

  double checkedCost(U unit, int t, double mw, Ledger ledger) {
    OutputCost cost = outputCost(unit, ledger.problem().series(), t);
    double capMw = ledger.problem().capMw(unit.id(), t);
    ledger.require(
        t,
        unit.id(),
        Limit.POWER,
        mw,
        Math.min(cost.minMw(), capMw),
        Math.min(cost.maxMw(), capMw));
    return cost.at(mw);
  }
}
