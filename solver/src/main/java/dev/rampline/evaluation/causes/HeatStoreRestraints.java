package dev.rampline.evaluation.causes;

import dev.rampline.model.HeatStore;
import dev.rampline.model.Range;
import dev.rampline.model.quantities.Attribute;

/** What holds back a heat store: the heat in it. */
final class HeatStoreRestraints implements UnitRestraints<HeatStore> {
  @Override
  public Class<HeatStore> type() {
    return HeatStore.class;
  }

  @Override
  public Restraint fromHeating(HeatStore unit, Scene scene) {
    Range limits = new Range(unit.minMwh(), unit.capacityMwh());
    return new Stock(unit.id(), Attribute.STORED_MWH, limits, unit.finalMwh(), scene.toleranceMw())
        .limitAhead(scene);
  }
}
