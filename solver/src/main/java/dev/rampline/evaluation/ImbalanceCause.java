package dev.rampline.evaluation;

import dev.rampline.model.Generator;
import dev.rampline.model.Hydro;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import dev.rampline.model.internal.Words;

/** Tells an operator why power went unserved or was left over. */
final class ImbalanceCause {
  static final String UNSERVED = "unserved energy";
  static final String SURPLUS = "surplus energy";

  private ImbalanceCause() {}

  /** A clause to follow the violation's description; empty for any other violation. */
  static String of(Violation violation, Problem problem) {
    boolean unserved = violation.what().equals(UNSERVED);
    if (!unserved && !violation.what().equals(SURPLUS)) {
      return "";
    }
    int t = violation.interval() - 1;
    double loadMw = problem.series().load().get(t);
    Range fleet = fleetMw(problem, t);
    String load = ": the load of " + Words.amount(loadMw) + " MW is ";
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

  private static Range fleetMw(Problem problem, int t) {
    double min = 0;
    double max = 0;
    for (Unit unit : problem.system().powerUnits()) {
      Range range = unitMw(unit, problem.series(), t);
      min += Math.min(range.min(), problem.capMw(unit.id()));
      max += Math.min(range.max(), problem.capMw(unit.id()));
    }
    return new Range(min, max);
  }

  private static Range unitMw(Unit unit, Series series, int t) {
    if (unit instanceof Generator generator && series.isAvailable(unit.id(), t)) {
      return new Range(generator.minMw(), generator.maxMw());
    } else if (unit instanceof Hydro plant) {
      return new Range(plant.minMw(), plant.maxMw());
    } else if (unit instanceof Storage store) {
      return new Range(store.minMw(), store.maxMw());
    } else if (unit instanceof Wind farm) {
      return new Range(0, OutputCosts.of(farm, series, t).maxMw());
    } else if (unit instanceof Solar plant) {
      return new Range(0, OutputCosts.of(plant, series, t).maxMw());
    }
    return new Range(0, 0);
  }
}
