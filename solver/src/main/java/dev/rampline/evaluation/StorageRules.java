package dev.rampline.evaluation;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.quantities.Attribute;
import java.util.Arrays;
import java.util.List;

/** The limits, cost and energy balance of batteries and vehicle fleets. */
final class StorageRules implements UnitRules<Storage> {
  @Override
  public Class<Storage> type() {
    return Storage.class;
  }

  @Override
  public void apply(List<Storage> units, Ledger ledger) {
    Series series = ledger.problem().series();
    for (Storage unit : units) {
      double[] mw = ledger.takePower(unit);

      OutputCost discharging = OutputCosts.of(unit);
      double[] cost = new double[ledger.length()];
      for (int t = 0; t < mw.length; t++) {
        Storage standing = Outages.standing(unit, series, t);
        double maxMw = Math.min(standing.maxMw(), ledger.problem().capMw(unit.id(), t));
        ledger.require(t, unit.id(), Limit.POWER, mw[t], Math.min(standing.minMw(), maxMw), maxMw);
        cost[t] = series.isAvailable(unit.id(), t) ? discharging.at(Math.max(0, mw[t])) : 0;
      }
      ledger.pay(unit, cost);
      Double capacityMwh = unit.capacityMwh();
      if (capacityMwh != null) {
        double[] mwh = storedMwh(unit, ledger.problem(), mw);
        StoreLevels.check(
            unit, mwh, new Range(unit.minMwh(), capacityMwh), unit.finalMwh(), ledger);
        ledger.setLevels(unit, Attribute.STORED_MWH, mwh, unit.finalValue());
      }
    }
  }

  @Override
  public Range rangeMw(Storage unit, Series series, int t) {
    Storage standing = Outages.standing(unit, series, t);
    return new Range(standing.minMw(), standing.maxMw());
  }

  @Override
  public double mostTakenMw(Storage unit, Problem problem, int t) {
    double mw = UnitRules.super.mostTakenMw(unit, problem, t);
    Double capacityMwh = unit.capacityMwh();
    if (capacityMwh == null) {
      return mw;
    }
    double roomMw =
        (capacityMwh
                    - Math.min(unit.minMwh(), unit.initialMwh())
                        * StoreLevels.kept(unit.lossPerHour(), problem.hours(t)))
                / problem.hours(t)
            + problem.series().valueOr(Series.Kind.DRIVING, unit.id(), t, 0);
    return Math.min(mw, Math.max(-unit.maxMw(), roomMw / unit.chargeEfficiency()));
  }

  @Override
  public double[] reserveRoomMw(Storage unit, Problem problem, List<Interval> plan) {
    double[] roomMw = Reserves.headroomMw(unit, problem, plan);
    if (unit.capacityMwh() != null) {
      double[] mwh = storedMwh(unit, problem, Reserves.powerMw(unit, plan));
      double mwPerMwh = unit.dischargeEfficiency() / problem.system().reserve().sustainHours();
      Arrays.setAll(roomMw, t -> Math.min(roomMw[t], mwPerMwh * (mwh[t] - unit.minMwh())));
    }
    return roomMw;
  }

  private static double[] storedMwh(Storage unit, Problem problem, double[] mw) {
    return StoreLevels.of(
        problem,
        unit.initialMwh(),
        unit.lossPerHour(),
        t ->
            unit.storingMw(mw[t]) - problem.series().valueOr(Series.Kind.DRIVING, unit.id(), t, 0));
  }
}
