package dev.rampline.evaluation.causes;

import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Range;
import dev.rampline.model.Storage;
import dev.rampline.model.quantities.Attribute;

/** What holds back a battery or a vehicle fleet: its cost and its stored energy. */
final class StorageRestraints implements UnitRestraints<Storage> {
  @Override
  public Class<Storage> type() {
    return Storage.class;
  }

  @Override
  public Restraint fromRising(Storage unit, Scene scene) {
    double mw = scene.mw(unit);
    double slope = mw < 0 ? 0 : OutputCosts.of(unit).slope(mw);
    if (scene.isDear(unit, scene.system().objective().cost() * slope)) {
      return Restraint.DEAR;
    }
    Double capacityMwh = unit.capacityMwh();
    if (capacityMwh == null) {
      return Restraint.UNKNOWN;
    }
    Range limits = new Range(unit.minMwh(), capacityMwh);
    return new Stock(unit.id(), Attribute.STORED_MWH, limits, unit.finalMwh(), scene.toleranceMw())
        .limitAhead(scene);
  }

  @Override
  public Restraint fromFalling(Storage unit, Scene scene) {
    Double capacityMwh = unit.capacityMwh();
    Double storedMwh = scene.interval().storedMwh().get(unit.id());
    boolean full =
        capacityMwh != null && storedMwh != null && scene.reaches(storedMwh, capacityMwh);
    return full ? Restraint.FULL : Restraint.UNKNOWN;
  }
}
