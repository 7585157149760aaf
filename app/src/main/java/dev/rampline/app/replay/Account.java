package dev.rampline.app.replay;

import dev.rampline.app.print.Starts;
import dev.rampline.app.print.TradeTotals;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Schedule;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Weights;
import dev.rampline.model.kinds.ScheduleExtras;
import java.util.List;
import java.util.Map;

/**
 * What a run of decisions came to, against what really happened.
 *
 * @param imbalanceMwh unserved and surplus energy and heat, of which {@code unservedMwh} is the
 *     first
 * @param curtailedMwh wind and sun that was there and went unused, out of {@code renewableMwh}
 * @param worthLeft what stores hold at the end, at their final values
 * @param intervals empty unless they were asked for, so that a long run takes no more memory
 */
public record Account(
    double objective,
    double cost,
    double emission,
    double unservedMwh,
    double imbalanceMwh,
    double curtailedMwh,
    double renewableMwh,
    double lossMwh,
    Starts starts,
    ClearingPrices prices,
    TradeTotals trades,
    double worthLeft,
    List<BudgetAccount> budgets,
    List<Shortfall> shortfalls,
    List<Interval> intervals) {
  /**
   * The objective's size, with what lowers it counted as if it raised it: money spent plus money
   * earned. A percentage of this means something even where the two nearly cancel.
   */
  public double turnover(Weights weights) {
    double earned = weights.cost() * trades.earned();
    return Math.abs(objective + earned + worthLeft) + earned + Math.abs(worthLeft);
  }

  /** The run as a schedule for the realised case. */
  public Schedule schedule(Case system, double solveMillis, Map<String, Budget.Use> uses) {
    Schedule.Status status =
        shortfalls.isEmpty() ? Schedule.Status.FEASIBLE : Schedule.Status.INFEASIBLE;
    return new Schedule(
        system.name(),
        status,
        shortfalls,
        List.of(),
        system.objective(),
        objective,
        cost,
        emission,
        null,
        solveMillis,
        intervals,
        new ScheduleExtras(uses));
  }
}
