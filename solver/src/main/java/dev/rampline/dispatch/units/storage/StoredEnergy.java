package dev.rampline.dispatch.units.storage;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.TwoWayFlows;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.dispatch.units.common.WeightedCost;
import dev.rampline.evaluation.StoreLevels;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The energy in a battery or vehicle fleet: E[t] = kept · E[t − 1] + h·(ηc·in − out/ηd − driving).
 *
 * <p>Two more rows rule out much of going both ways. A store that only gives had E + h·out/ηd in it
 * before, which cannot be above its capacity. One that only takes would, had it not, have been left
 * with E − h·ηc·in, which is below its minimum by no more than its driving and its loss.
 */
final class StoredEnergy {
  /**
   * The share of the scale by which those rows are eased, or a full store would leave no interior.
   */
  private static final double EASING = 1e-4;

  private static final int NO_ROW = -1;

  /** It has no levels if the store has no capacity. */
  final StoredLevel level;

  private final Program program;
  private final Problem problem;
  private final Storage unit;

  /** By interval, E + h·out/ηd ≤ capacity and E − h·ηc·in ≥ minimum. */
  private final int[] gaveRows;

  private final int[] tookRows;

  StoredEnergy(ProgramContext context, Storage unit, TwoWayFlows flows) {
    program = context.program();
    problem = context.problem();
    this.unit = unit;
    level = level(context, unit);
    gaveRows = new int[flows.out.length];
    Arrays.fill(gaveRows, NO_ROW);
    tookRows = gaveRows.clone();
    for (int t = 0; t < level.levels.length; t++) {
      double drainedPerMw = problem.hours(t) / unit.dischargeEfficiency();
      double storedPerMw = problem.hours(t) * unit.chargeEfficiency();
      level.drain(t, flows.out[t], drainedPerMw);
      level.drain(t, flows.in[t], -storedPerMw);
      if (wastePerMw(unit) > 0 && level.fillsQuickly() && !context.slacks().allowed()) {
        Range span = span(unit);
        double easing = EASING * program.scale(level.levels[t]);
        gaveRows[t] = program.row(Double.NEGATIVE_INFINITY, span.max() + easing);
        tookRows[t] =
            program.row(
                level.kept(t) * span.min() + level.filling(t) - easing, Double.POSITIVE_INFINITY);
        program.coefficient(gaveRows[t], level.levels[t], 1);
        program.coefficient(gaveRows[t], flows.out[t], drainedPerMw);
        program.coefficient(tookRows[t], level.levels[t], 1);
        program.coefficient(tookRows[t], flows.in[t], -storedPerMw);
      }
    }
  }

  /**
   * What a store may give and take in each interval: no more than would take it across its whole
   * range.
   */
  static TwoWayFlows flows(ProgramContext context, Storage unit, StoragePower[] limits) {
    Problem problem = context.problem();
    Range span = span(unit);
    boolean overlapMatters =
        wastePerMw(unit) > 0 || Arrays.stream(limits).anyMatch(each -> each.cost().slope(0) != 0);
    List<TwoWayFlows.Ways> ways = new ArrayList<>();
    for (int t = 0; t < limits.length; t++) {
      double leastMwh = span.min() * StoreLevels.kept(unit.lossPerHour(), problem.hours(t));
      double swingMw =
          context.slacks().allowed()
              ? Double.POSITIVE_INFINITY
              : (span.max() - leastMwh) / problem.hours(t);
      double drivingMw = problem.series().valueOr(Series.Kind.DRIVING, unit.id(), t, 0);
      WeightedCost cost = limits[t].cost();
      ways.add(
          new TwoWayFlows.Ways(
                  new Range(cost.minMw, cost.maxMw), limits[t].charging(), overlapMatters)
              .upTo(
                  swingMw * unit.dischargeEfficiency(),
                  (swingMw + drivingMw) / unit.chargeEfficiency()));
    }
    return new TwoWayFlows(
        context,
        unit,
        ways,
        unit.chargeEfficiency() * unit.dischargeEfficiency(),
        wastePerMw(unit));
  }

  /** The energy that a MW each way loses in an hour. */
  static double wastePerMw(Storage unit) {
    return unit.capacityMwh() == null
        ? 0
        : 1 / unit.dischargeEfficiency() - unit.chargeEfficiency();
  }

  /** Every level that the store can have while its limits hold, its initial one included. */
  static Range span(Storage unit) {
    return new Range(
        Math.min(unit.minMwh(), unit.initialMwh()),
        Math.max(
            requireNonNullElse(unit.capacityMwh(), Double.POSITIVE_INFINITY), unit.initialMwh()));
  }

  /** What the energy for one more MWh given is worth at these multipliers. */
  double outValue(double[] y, int t) {
    return (level.value(y, t) - gave(y, t)) * problem.system().hours() / unit.dischargeEfficiency();
  }

  /** What the energy from one more MWh taken is worth. */
  double inValue(double[] y, int t) {
    return (level.value(y, t) - took(y, t)) * problem.system().hours() * unit.chargeEfficiency();
  }

  /** Reserve must last: R · sustainHours ≤ (E − minMwh) · ηd. Null if energy is not tracked. */
  Headroom.@Nullable Tie reserveLimit(int t) {
    double mwPerMwh = unit.dischargeEfficiency() / problem.system().reserve().sustainHours();
    return t < level.levels.length && Double.isFinite(mwPerMwh)
        ? new Headroom.Tie(1, -mwPerMwh * unit.minMwh(), mwPerMwh, level.levels[t])
        : null;
  }

  /**
   * The least that an interval's level and its two limiting rows add to the Lagrangian.
   *
   * @param asReserve what a MWh earns by backing reserve
   */
  double leastHoldingCost(double[] y, int t, double asReserve) {
    if (t >= level.levels.length) {
      return 0;
    }
    double perMwh = level.holdingCost(y, t) - gave(y, t) - took(y, t) - asReserve;
    return Math.min(perMwh * level.limits(t).min(), perMwh * level.limits(t).max())
        + (gaveRows[t] == NO_ROW
            ? 0
            : gave(y, t) * program.max(gaveRows[t]) + took(y, t) * program.min(tookRows[t]));
  }

  private double gave(double[] y, int t) {
    return gaveRows[t] == NO_ROW ? 0 : Math.min(0, y[gaveRows[t]]);
  }

  private double took(double[] y, int t) {
    return tookRows[t] == NO_ROW ? 0 : Math.max(0, y[tookRows[t]]);
  }

  private static StoredLevel level(ProgramContext context, Storage unit) {
    Program program = context.program();
    Problem problem = context.problem();
    Slacks slacks = context.slacks();
    double step = problem.system().hours() * context.extent().scaleOf(unit.maxMw() - unit.minMw());
    Double capacity = unit.capacityMwh();
    if (capacity == null) {
      return new StoredLevel(
          program,
          problem,
          new StoredLevel.Terms(0, List.of(), new Range(0, 0), null, step, 1, 0, 0),
          slacks);
    }
    Series series = problem.series();
    List<Double> filling =
        IntStream.range(0, series.length())
            .mapToObj(t -> -problem.hours(t) * series.valueOr(Series.Kind.DRIVING, unit.id(), t, 0))
            .toList();
    Double least = unit.finalMwh();
    Range target = least == null ? null : new Range(Math.max(least, unit.minMwh()), capacity);
    StoredLevel energy =
        new StoredLevel(
            program,
            problem,
            new StoredLevel.Terms(
                unit.initialMwh(),
                filling,
                new Range(unit.minMwh(), capacity),
                target,
                step,
                1,
                unit.lossPerHour(),
                unit.finalValue()),
            slacks);
    energy.overfillOnlyIfForced(-unit.maxMw());
    return energy;
  }
}
