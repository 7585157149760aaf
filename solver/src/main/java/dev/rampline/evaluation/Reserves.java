package dev.rampline.evaluation;

import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How much spinning reserve is needed, and how much units can hold. Solvers share these rules with
 * the evaluator. Not API.
 */
public final class Reserves {
  /** Reserve is rounded to a power of ten of which the tolerance holds at most this many. */
  private static final double STEPS_PER_TOLERANCE = 200;

  /** A value this share of a step below a round one has only lost its last digits. */
  private static final double NEARLY = 1e-3;

  private Reserves() {}

  public static boolean areNeeded(Problem problem) {
    return !problem.series().reserve().isEmpty() || problem.system().reserve().coverLargestUnit();
  }

  /**
   * What the reserve of all units must add up to in interval {@code t}, counted from 0. A unit's
   * reserve is lost with it, so the need to cover a unit is its power plus its own reserve.
   */
  public static double needMw(Problem problem, Interval interval, int t) {
    return needMw(problem, interval, interval.reserveMw(), t);
  }

  /**
   * The plan with as much reserve as its other decisions leave, and with what is missing all the
   * same. No unit holds more than it would take to meet the need alone, nor, unless it is needed,
   * so much that it could not stop next.
   */
  public static List<Interval> held(Problem problem, List<Interval> plan) {
    if (!areNeeded(problem)) {
      return plan;
    }
    Map<String, double[]> mostMw = new LinkedHashMap<>();
    for (Unit unit : problem.system().powerUnits()) {
      mostMw.put(unit.id(), mostMw(unit, problem, plan));
    }
    double tolerance = SystemSize.of(problem.system()).tolerance();
    return IntStream.range(0, plan.size())
        .mapToObj(t -> held(problem, plan.get(t), t, mostMw, tolerance))
        .toList();
  }

  /** By interval, the most that a unit may hold beside the plan's other decisions. */
  static double[] mostMw(Unit unit, Problem problem, List<Interval> plan) {
    double maxReserveMw = UnitKinds.of(unit).maxReserveMw(unit);
    if (maxReserveMw == 0) {
      return new double[plan.size()];
    }
    double[] mw = FleetRules.of(unit).reserveRoomMw(unit, problem, plan);
    Arrays.setAll(mw, t -> mw[t] > 0 ? Math.min(mw[t], maxReserveMw) : 0);
    return mw;
  }

  /** By interval, how far a unit is below its greatest power, after outages and derates. */
  static double[] headroomMw(Unit unit, Problem problem, List<Interval> plan) {
    double[] mw = powerMw(unit, plan);
    Arrays.setAll(
        mw,
        t ->
            Math.min(
                    FleetRules.rangeMw(unit, problem.series(), t).max(),
                    problem.capMw(unit.id(), t))
                - mw[t]);
    return mw;
  }

  static double[] powerMw(Unit unit, List<Interval> plan) {
    double[] mw = new double[plan.size()];
    Arrays.setAll(mw, t -> plan.get(t).powerMw().getOrDefault(unit.id(), 0.0));
    return mw;
  }

  private static Interval held(
      Problem problem, Interval interval, int t, Map<String, double[]> mostMw, double tolerance) {
    double enoughMw = needMw(problem, interval, Map.of(), t);
    double stepsPerMw = Math.pow(10, Math.floor(Math.log10(STEPS_PER_TOLERANCE / tolerance)));
    Map<String, Double> exact = new LinkedHashMap<>();
    Map<String, Double> tidy = new LinkedHashMap<>();
    mostMw.forEach((unit, most) -> exact.put(unit, Math.min(most[t], enoughMw)));
    keepStopsOpen(problem, interval, exact, t);
    exact.values().removeIf(mw -> mw * stepsPerMw <= NEARLY);
    exact.forEach((unit, mw) -> tidy.put(unit, Math.floor(mw * stepsPerMw + NEARLY) / stepsPerMw));
    tidy.values().removeIf(mw -> mw <= 0);
    double shortMw = missingMw(problem, interval, exact, t);
    // What is rounded off many units adds up.
    boolean tidyDoes = missingMw(problem, interval, tidy, t) <= shortMw + tolerance / 4;
    return interval.toBuilder()
        .reserveMw(tidyDoes ? tidy : exact)
        .reserveShortMw(shortMw > tolerance / 2 ? Math.rint(shortMw * stepsPerMw) / stepsPerMw : 0)
        .build();
  }

  /** A later plan may want to stop a unit, which it cannot do from above {@code shutdownMw}. */
  private static void keepStopsOpen(
      Problem problem, Interval interval, Map<String, Double> reserveMw, int t) {
    double spareMw =
        reserveMw.values().stream().mapToDouble(mw -> mw).sum()
            - needMw(problem, interval, reserveMw, t);
    for (Unit unit : problem.system().powerUnits()) {
      if (unit instanceof Generator generator && generator.commitment() != null) {
        double roomMw =
            generator.commitment().shutdownMw() - interval.powerMw().getOrDefault(unit.id(), 0.0);
        double excessMw = reserveMw.getOrDefault(unit.id(), 0.0) - roomMw;
        if (roomMw >= 0 && excessMw > 0 && excessMw <= spareMw) {
          reserveMw.put(unit.id(), roomMw);
          spareMw -= excessMw;
        }
      }
    }
  }

  private static double missingMw(
      Problem problem, Interval interval, Map<String, Double> reserveMw, int t) {
    double missingMw = needMw(problem, interval, reserveMw, t);
    for (double mw : reserveMw.values()) {
      missingMw -= mw;
    }
    return Math.max(0, missingMw);
  }

  private static double needMw(
      Problem problem, Interval interval, Map<String, Double> reserveMw, int t) {
    List<Double> stated = problem.series().reserve();
    double needMw = stated.isEmpty() ? 0 : stated.get(t);
    if (problem.system().reserve().coverLargestUnit()) {
      for (Unit unit : problem.system().powerUnits()) {
        if (FleetRules.of(unit).needsCover()) {
          double lostMw =
              interval.powerMw().getOrDefault(unit.id(), 0.0)
                  + reserveMw.getOrDefault(unit.id(), 0.0);
          needMw = Math.max(needMw, lostMw);
        }
      }
    }
    return needMw;
  }
}
