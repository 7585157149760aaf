package dev.rampline.app.print;

import dev.rampline.evaluation.FleetRules;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;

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
    double curtailedMw) {
  /** For decisions that the evaluator has passed, whose balance therefore tells the loss. */
  public static IntervalBalance of(Problem problem, int t, Interval decided) {
    Case system = problem.system();
    Series series = problem.series();
    double outputMw = 0;
    double renewableMw = 0;
    double curtailedMw = 0;
    for (Unit unit : system.powerUnits()) {
      double mw = decided.powerMw().getOrDefault(unit.id(), 0.0);
      double thereMw = FleetRules.resourceMw(unit, series, t).orElse(0);
      outputMw += mw;
      renewableMw += thereMw;
      curtailedMw += thereMw > 0 ? Math.max(0, thereMw - mw) : 0;
    }
    double loadMw = series.load().get(t);
    boolean lossless = system.losses() == null && system.network() == null;
    return new IntervalBalance(
        decided,
        loadMw,
        series.heatDemand().isEmpty() ? 0 : series.heatDemand().get(t),
        lossless ? 0 : outputMw + decided.unservedMw() - decided.surplusMw() - loadMw,
        renewableMw,
        curtailedMw);
  }
}
