package dev.rampline.evaluation;

import dev.rampline.model.Emission;
import dev.rampline.model.GridConnection;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import java.util.List;

/** The limits, cost and emission of connections. */
final class ConnectionRules implements UnitRules<GridConnection> {
  @Override
  public Class<GridConnection> type() {
    return GridConnection.class;
  }

  @Override
  public void apply(List<GridConnection> units, Ledger ledger) {
    Series series = ledger.problem().series();
    for (GridConnection unit : units) {
      double[] mw = ledger.takePower(unit);
      double[] cost = new double[mw.length];
      for (int t = 0; t < mw.length; t++) {
        Range range = rangeMw(unit, series, t);
        ledger.require(
            t,
            unit.id(),
            Limit.POWER,
            mw[t],
            range.min(),
            Math.min(range.max(), ledger.problem().capMw(unit.id(), t)));
        cost[t] = unit.costAt(series, t, mw[t]);
        ledger.emit(t, unit.emissionPerMwh() * Math.max(0, mw[t]));
      }
      ledger.pay(unit, cost);
    }
  }

  @Override
  public Range rangeMw(GridConnection unit, Series series, int t) {
    GridConnection standing = Outages.standing(unit, series, t);
    return new Range(0 - standing.maxExportMw(), standing.maxImportMw());
  }

  @Override
  public Emission emission(GridConnection unit) {
    return new Emission(0, unit.emissionPerMwh(), 0, 0, 0);
  }

  @Override
  public double[] reserveRoomMw(GridConnection unit, Problem problem, List<Interval> plan) {
    return Reserves.headroomMw(unit, problem, plan);
  }
}
