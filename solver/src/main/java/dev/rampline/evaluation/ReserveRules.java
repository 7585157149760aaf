package dev.rampline.evaluation;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;

/**
 * The reserve that each unit holds against what it can, and their sum against the need. Not API.
 */
public final class ReserveRules {
  /** What shortfalls call it. */
  public static final String MISSING = "missing reserve";

  private static final Limit HELD =
      Limit.named("negative reserve", "reserve above what it can hold", "MW");
  private static final Limit DECLARED = Limit.named("negative " + MISSING, MISSING, "MW");
  private static final Limit NEED = Limit.oneSided("undeclared reserve deficit", "MW");

  private ReserveRules() {}

  static void apply(Ledger ledger) {
    Problem problem = ledger.problem();
    if (!Reserves.areNeeded(problem)
        && ledger.intervals().stream().noneMatch(ReserveRules::speaksOfReserve)) {
      return;
    }
    double[] heldMw = checkedTotals(ledger);
    for (int t = 0; t < heldMw.length; t++) {
      Interval interval = ledger.interval(t);
      double shortMw = interval.reserveShortMw();
      ledger.require(t, null, shortMw > 0 ? DECLARED.softened() : DECLARED, shortMw, 0, 0);
      ledger.addMissingReserve(t, shortMw);
      ledger.require(
          t,
          null,
          NEED,
          heldMw[t] + shortMw,
          Reserves.needMw(problem, interval, t),
          Double.POSITIVE_INFINITY);
    }
  }

  private static boolean speaksOfReserve(Interval interval) {
    return !interval.reserveMw().isEmpty() || interval.reserveShortMw() != 0;
  }

  private static double[] checkedTotals(Ledger ledger) {
    double[] totalMw = new double[ledger.length()];
    for (Unit unit : ledger.problem().system().powerUnits()) {
      double[] mostMw = Reserves.mostMw(unit, ledger.problem(), ledger.intervals());
      for (int t = 0; t < totalMw.length; t++) {
        double mw = ledger.interval(t).reserveMw().getOrDefault(unit.id(), 0.0);
        ledger.require(t, unit.id(), HELD, mw, 0, mostMw[t]);
        totalMw[t] += mw;
      }
    }
    return totalMw;
  }
}
