package dev.rampline.evaluation.causes;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Losses;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * One interval of a plan, whose imbalance is to be explained.
 *
 * @param plan with its levels; it may end before the problem does
 * @param t counted from 0
 */
record Scene(Problem problem, List<Interval> plan, int t, double toleranceMw) {
  /** A unit that was raised until it cost as much as shedding stops about there, not exactly. */
  private static final double NEARLY = 0.999;

  static Scene of(Problem problem, List<Interval> plan, int t) {
    return new Scene(problem, plan, t, SystemSize.of(problem.system()).tolerance());
  }

  Case system() {
    return problem.system();
  }

  Interval interval() {
    return plan.get(t);
  }

  double mw(Unit unit) {
    return mw(unit, t);
  }

  double mw(Unit unit, int when) {
    return plan.get(when).powerMw().getOrDefault(unit.id(), 0.0);
  }

  double mwth(Unit unit) {
    return interval().heatMwth().getOrDefault(unit.id(), 0.0);
  }

  double fuelPrice(Unit unit) {
    return problem.series().fuelPrice(unit.id(), t);
  }

  boolean isInService(Unit unit) {
    return problem.series().isAvailable(unit.id(), t);
  }

  /** Whether a value has come up to a limit, both in MW, MWth or MWh. */
  boolean reaches(double value, double limit) {
    return value >= limit - toleranceMw;
  }

  /** The slope just above a point, over a step that follows the system's size. */
  double slope(DoubleUnaryOperator curve, double mw) {
    return (curve.applyAsDouble(mw + toleranceMw) - curve.applyAsDouble(mw)) / toleranceMw;
  }

  /** Whether a rise of the objective per MWh that is served is no better than shedding. */
  private boolean isDear(double perMwh) {
    return perMwh >= NEARLY * system().unservedCost();
  }

  /** The same for a unit's next MWh of heat. */
  boolean isHeatDear(Unit unit, DoubleUnaryOperator costAtMwth) {
    return isDear(system().objective().cost() * fuelPrice(unit) * slope(costAtMwth, mwth(unit)));
  }

  /** The same for a unit's next MWh of power, of which a part may be lost on the way. */
  boolean isDear(Unit unit, double perMwh) {
    Losses losses = system().losses();
    if (losses == null) {
      return isDear(perMwh);
    }
    Map<String, Double> raised = new HashMap<>(interval().powerMw());
    raised.put(unit.id(), mw(unit) + toleranceMw);
    double lost = (losses.at(raised) - losses.at(interval().powerMw())) / toleranceMw;
    return isDear(perMwh + lost * (system().unservedCost() + system().objective().loss()));
  }
}
