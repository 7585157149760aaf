package dev.rampline.evaluation;

import dev.rampline.model.HeatPump;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import java.util.List;

/** The limits of heat pumps, and the power that their heat takes. */
final class HeatPumpRules implements UnitRules<HeatPump> {
  private static final Limit DRAW = Limit.oneSided("power that does not match its heat", "MW");

  @Override
  public Class<HeatPump> type() {
    return HeatPump.class;
  }

  @Override
  public void apply(List<HeatPump> units, Ledger ledger) {
    for (HeatPump unit : units) {
      double[] mw = ledger.takePower(unit);
      double[] mwth = ledger.takeHeat(unit);
      for (int t = 0; t < mw.length; t++) {
        HeatPump standing = Outages.standing(unit, ledger.problem().series(), t);
        ledger.require(t, unit.id(), Limit.HEAT, mwth[t], 0, standing.maxMwth());
        ledger.require(t, unit.id(), DRAW, mw[t] + mwth[t] / unit.cop(), 0, 0);
      }
    }
  }

  @Override
  public Range rangeMw(HeatPump unit, Series series, int t) {
    return new Range(0 - Outages.standing(unit, series, t).maxMwth() / unit.cop(), 0);
  }
}
