package dev.rampline.evaluation;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Weights;
import dev.rampline.model.internal.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells an operator why power went unserved or was left over. */
final class ImbalanceCause {
  static final String UNSERVED = "unserved energy";
  static final String SURPLUS = "surplus energy";

  private ImbalanceCause() {}

  /** A clause to follow the violation's description; empty for any other violation. */
  static String of(Violation violation, Problem problem, List<Interval> intervals) {
    boolean unserved = violation.what().equals(UNSERVED);
    if (!unserved && !violation.what().equals(SURPLUS)) {
      return "";
    }
    int t = violation.interval() - 1;
    double loadMw = problem.series().load().get(t);
    Range fleet = fleetMw(problem, t);
    String load = ": the load of " + Words.amount(loadMw) + " MW is ";
    Thermal dear = unserved ? dearerThanShedding(problem, intervals.get(t), t) : null;
    if (dear != null) {
      return ": more power from "
          + dear.id()
          + " costs more than unservedCost ("
          + Words.number(problem.system().unservedCost())
          + "); raise that to have the load served";
    }
    if (unserved && loadMw > fleet.max()) {
      return load
          + "above the "
          + Words.amount(fleet.max())
          + " MW that the units in service can give";
    }
    if (!unserved && loadMw < fleet.min()) {
      return load
          + "below the "
          + Words.amount(fleet.min())
          + " MW that the units in service must give";
    }
    String limits =
        problem.system().network() == null
            ? "other limits"
            : "the network's limits (see bindingLimits)";
    return load
        + "within the units' ratings, but ramps or "
        + limits
        + " keep them from following it";
  }

  /** A unit with room to spare whose next MW would add more to the objective than going without. */
  private static @Nullable Thermal dearerThanShedding(Problem problem, Interval interval, int t) {
    Weights weights = problem.system().objective();
    for (Thermal unit : problem.system().thermal()) {
      double mw = interval.powerMw().getOrDefault(unit.id(), 0.0);
      boolean hasRoom =
          problem.series().isAvailable(unit.id(), t)
              && mw + Limit.TOLERANCE < Math.min(unit.maxMw(), problem.capMw(unit.id(), t));
      double nextMwCost =
          weights.cost() * (unit.cost().at(mw + 1) - unit.cost().at(mw))
              + weights.emission() * (unit.emission().at(mw + 1) - unit.emission().at(mw));
      if (hasRoom && nextMwCost >= problem.system().unservedCost()) {
        return unit;
      }
    }
    return null;
  }

  private static Range fleetMw(Problem problem, int t) {
    double min = 0;
    double max = 0;
    for (Unit unit : problem.system().powerUnits()) {
      Range range = FleetRules.of(unit).rangeMw(unit, problem.series(), t);
      min += Math.min(range.min(), problem.capMw(unit.id(), t));
      max += Math.min(range.max(), problem.capMw(unit.id(), t));
    }
    return new Range(min, max);
  }
}
