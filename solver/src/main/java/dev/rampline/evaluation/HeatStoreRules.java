package dev.rampline.evaluation;

import dev.rampline.model.HeatStore;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.quantities.Attribute;
import java.util.List;

/** The limits and energy balance of heat stores. */
final class HeatStoreRules implements UnitRules<HeatStore> {
  @Override
  public Class<HeatStore> type() {
    return HeatStore.class;
  }

  @Override
  public void apply(List<HeatStore> units, Ledger ledger) {
    for (HeatStore unit : units) {
      double[] mwth = ledger.takeHeat(unit);
      for (int t = 0; t < mwth.length; t++) {
        HeatStore standing = Outages.standing(unit, ledger.problem().series(), t);
        ledger.require(t, unit.id(), Limit.HEAT, mwth[t], standing.minMwth(), standing.maxMwth());
      }
      double[] mwh =
          StoreLevels.of(ledger.problem(), unit.initialMwh(), unit.lossPerHour(), t -> -mwth[t]);
      StoreLevels.check(
          unit, mwh, new Range(unit.minMwh(), unit.capacityMwh()), unit.finalMwh(), ledger);
      ledger.setLevels(unit, Attribute.STORED_MWH, mwh, unit.finalValue());
    }
  }

  @Override
  public Range rangeMw(HeatStore unit, Series series, int t) {
    return new Range(0, 0);
  }
}
