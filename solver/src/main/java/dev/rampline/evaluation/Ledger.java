package dev.rampline.evaluation;

import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.Weights;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One evaluation in progress: the decisions under review, and what the rules have found. */
final class Ledger {
  static final double LOOSEST = SystemSize.toleranceAt(Double.POSITIVE_INFINITY);

  private final Problem problem;
  private final List<Interval> intervals;

  private final double tolerance;
  private final double[] generationMw;
  private final double[] heatMwth;
  private final Map<String, Double> costByKind = new LinkedHashMap<>();
  private final Map<Attribute<Double>, Map<String, double[]>> levels = new HashMap<>();
  private final List<Violation> violations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final double[] cost;
  private final double[] emission;
  private double worthLeft;
  private double lossMwh;
  private double imbalanceMwh;
  private double missingReserveMwh;
  private double voltageDeviation;
  private double lIndex;

  Ledger(Problem problem, List<Interval> intervals) {
    this.problem = problem;
    this.intervals = List.copyOf(intervals);
    tolerance = toleranceOf(SystemSize.of(problem.system()), intervals);
    generationMw = new double[intervals.size()];
    heatMwth = new double[intervals.size()];
    cost = new double[intervals.size()];
    emission = new double[intervals.size()];
  }

  /** Flows can only loosen a tolerance, so a large system's are not looked at. */
  private static double toleranceOf(SystemSize size, List<Interval> intervals) {
    return size.tolerance() == LOOSEST ? LOOSEST : size.carrying(largestMw(intervals)).tolerance();
  }

  private static double largestMw(List<Interval> intervals) {
    double largest = 0;
    for (Interval interval : intervals) {
      for (Double mw : interval.powerMw().values()) {
        largest = mw != null && Math.abs(mw) > largest ? Math.abs(mw) : largest;
      }
    }
    return largest;
  }

  Problem problem() {
    return problem;
  }

  /** How closely a limit holds that has no tolerance of its own. */
  double tolerance() {
    return tolerance;
  }

  int length() {
    return intervals.size();
  }

  List<Interval> intervals() {
    return intervals;
  }

  Interval interval(int t) {
    return intervals.get(t);
  }

  /** A unit's power in each interval, which from now on counts towards generation. */
  double[] takePower(Unit unit) {
    return addTo(generationMw, decisions(unit, Attribute.POWER_MW));
  }

  /** A unit's heat in each interval, which from now on counts towards the heat made. */
  double[] takeHeat(Unit unit) {
    return addTo(heatMwth, decisions(unit, Attribute.HEAT_MWTH));
  }

  double generationMw(int t) {
    return generationMw[t];
  }

  double heatMwth(int t) {
    return heatMwth[t];
  }

  /** One decision in each interval. A missing one is a violation, and counts as 0. */
  double[] decisions(Unit unit, Attribute<Double> attribute) {
    double[] values = new double[intervals.size()];
    for (int t = 0; t < values.length; t++) {
      Double value = intervals.get(t).outputs().get(attribute).get(unit.id());
      if (value == null || !Double.isFinite(value)) {
        fault(t, unit.id(), attribute.field() + (value == null ? " is missing" : " is " + value));
      } else {
        values[t] = value;
      }
    }
    return values;
  }

  /** Records a violation unless low ≤ value ≤ high, within the limit's tolerance. */
  void require(int t, @Nullable String unit, Limit limit, double value, double low, double high) {
    Double own = limit.tolerance();
    double allowed = own == null ? tolerance : own;
    if (value >= low - allowed && value <= high + allowed) {
      return;
    }
    boolean below = value < low;
    violations.add(
        new Violation(
            t + 1,
            unit,
            below ? limit.below() : limit.above(),
            below ? low - value : value - high,
            limit.measure(),
            limit.soft() && Double.isFinite(value)));
  }

  /** Records a violation that has no size. */
  void fault(int t, @Nullable String unit, String what) {
    violations.add(new Violation(t + 1, unit, what, 0, "", false));
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Adds a unit's cost per hour in each interval. */
  void pay(Unit unit, double[] perHour) {
    double sum = 0;
    for (int t = 0; t < cost.length; t++) {
      cost[t] += problem.hours(t) * perHour[t];
      sum += problem.share(t) * perHour[t];
    }
    costByKind.merge(UnitKinds.of(unit).field(), problem.system().hours() * sum, Double::sum);
  }

  /**
   * Notes what a store holds at the end of each interval, and what a unit is worth after the last.
   */
  void setLevels(Unit unit, Attribute<Double> level, double[] values, double finalValue) {
    worthLeft += finalValue == 0 ? 0 : finalValue * values[values.length - 1];
    levels.computeIfAbsent(level, absent -> new LinkedHashMap<>()).put(unit.id(), values);
  }

  void emit(int t, double perHour) {
    emission[t] += problem.hours(t) * perHour;
  }

  void lose(int t, double mw) {
    lossMwh += problem.hours(t) * mw;
  }

  void addImbalance(int t, double mw) {
    imbalanceMwh += problem.hours(t) * mw;
  }

  void addMissingReserve(int t, double mw) {
    missingReserveMwh += problem.hours(t) * mw;
  }

  void addVoltageIndices(int t, double deviation, double stabilityIndex) {
    voltageDeviation += problem.share(t) * deviation;
    lIndex += problem.share(t) * stabilityIndex;
  }

  /** The decisions, with the levels that the rules found in place of any they came with. */
  List<Interval> intervalsWithLevels() {
    List<Attribute<?>> replaced = Attribute.inRole(Attribute.Role.LEVEL);
    List<Interval> filled = new ArrayList<>(intervals.size());
    for (Interval interval : intervals) {
      int t = filled.size();
      IntervalDraft draft = new IntervalDraft(interval);
      replaced.forEach(level -> draft.set(level, Map.of()));
      levels.forEach(
          (level, byUnit) -> byUnit.forEach((unit, values) -> draft.put(level, unit, values[t])));
      filled.add(draft.build());
    }
    return filled;
  }

  Evaluation close() {
    Weights weights = problem.system().objective();
    double unservedCost = problem.system().unservedCost();
    double objective =
        weights.cost() * sum(cost)
            + weights.emission() * sum(emission)
            + weights.loss() * lossMwh
            + weights.voltageDeviation() * voltageDeviation
            + weights.lIndex() * lIndex
            + unservedCost * imbalanceMwh
            + problem.system().reserve().shortfallCost(unservedCost) * missingReserveMwh
            - worthLeft;
    if (violations.size() > 1) {
      violations.sort(Comparator.comparingInt(Violation::interval));
    }
    return new Evaluation(
        objective,
        sum(cost),
        sum(emission),
        lossMwh,
        voltageDeviation,
        lIndex,
        imbalanceMwh,
        costByKind,
        boxed(cost),
        boxed(emission),
        violations,
        warnings);
  }

  private static double[] addTo(double[] totals, double[] values) {
    for (int t = 0; t < values.length; t++) {
      totals[t] += values[t];
    }
    return values;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
