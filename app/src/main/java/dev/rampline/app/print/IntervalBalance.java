package dev.rampline.app.print;

import dev.rampline.evaluation.BalanceRules;
import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import java.util.List;

/**
 * Where an interval's power went: output − losses + unserved − surplus = load.
 *
 * @param curtailedMw wind and sun that was there and not taken, out of {@code renewableMw}
 */
public record IntervalBalance(
    Interval decided,
    double loadMw,
    double heatDemandMwth,
    double lossMw,
    double renewableMw,
    double curtailedMw,
    Switching switching,
    ReserveBalance reserve,
    List<PricedTrade> trades) {
  /** For decisions that the evaluator has passed, whose balance therefore tells the loss. */
  public static IntervalBalance of(Problem problem, List<Interval> plan, int t) {
    Interval decided = plan.get(t);
    Case system = problem.system();
    Series series = problem.series();
    double renewableMw = 0;
    double curtailedMw = 0;
    for (Unit unit : system.powerUnits()) {
      double mw = decided.powerMw().getOrDefault(unit.id(), 0.0);
      double thereMw = FleetRules.resourceMw(unit, series, t).orElse(0);
      renewableMw += thereMw;
      curtailedMw += thereMw > 0 ? Math.max(0, thereMw - mw) : 0;
    }
    return new IntervalBalance(
        decided,
        series.load().get(t),
        series.heatDemand().isEmpty() ? 0 : series.heatDemand().get(t),
        BalanceRules.impliedLossMw(problem, t, decided),
        renewableMw,
        curtailedMw,
        Switching.of(system, plan, t),
        ReserveBalance.of(problem, t, decided),
        PricedTrade.allOf(problem, t, decided));
  }
}
