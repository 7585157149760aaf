package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.evaluation.StoreLevels;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The level of a reservoir or store: level[t] − kept · level[t − 1] + what drains it = what fills
 * it.
 */
public final class StoredLevel {
  /** However large a store is, its level's scale is what can flow in this many intervals. */
  private static final int INTERVALS_PER_SCALE = 24;

  /** At each interval's end. Empty for a store whose energy is not tracked. */
  public final int[] levels;

  public final int[] rows;
  private final Program program;
  private final Terms terms;
  private final double hours;
  private final double scale;
  private final Range[] limits;

  /** By interval, the share of the level before it that is not lost in it. */
  private final double[] kept;

  /**
   * Where a level starts, what fills it and what bounds it.
   *
   * @param filling by interval, what arrives whatever is decided
   * @param target where the level must be at the end of each cycle
   * @param step about the most that the level changes in one interval
   * @param mwhPerUnit about how much energy a unit of the level stands for
   * @param finalValue what the objective counts for a unit of the last level
   */
  public record Terms(
      double initial,
      List<Double> filling,
      Range limits,
      @Nullable Range target,
      double step,
      double mwhPerUnit,
      double lossPerHour,
      double finalValue) {}

  public StoredLevel(Program program, Problem problem, Terms terms, Slacks slacks) {
    this.program = program;
    this.terms = terms;
    hours = problem.system().hours();
    levels = new int[terms.filling().size()];
    rows = new int[levels.length];
    limits = new Range[levels.length];
    Arrays.fill(limits, terms.limits());
    kept = new double[levels.length];
    Arrays.setAll(kept, t -> StoreLevels.kept(terms.lossPerHour(), problem.hours(t)));
    double weight = terms.mwhPerUnit() / hours;
    double range = terms.limits().max() - terms.limits().min();
    scale = range > 0 ? Math.min(range, INTERVALS_PER_SCALE * terms.step()) : terms.step();
    for (int t = 0; t < levels.length; t++) {
      levels[t] =
          slacks.variable(
              terms.limits().min(), terms.limits().max(), scale, weight * Slacks.BROKEN_LIMIT);
      double given = terms.filling().get(t) + (t == 0 ? kept[0] * terms.initial() : 0);
      rows[t] = program.row(given, given);
      program.coefficient(rows[t], levels[t], 1);
      if (t > 0) {
        program.coefficient(rows[t], levels[t - 1], -kept[t]);
      }
    }
    if (levels.length > 0) {
      program.setCost(levels[levels.length - 1], -terms.finalValue() / hours);
    }
    Range target = terms.target();
    for (int t : problem.cycleEnds()) {
      if (target != null) {
        limits[t] = target;
        slacks.limit(levels[t], target.min(), target.max(), weight * Slacks.MISSED_TARGET);
      }
    }
  }

  /** Starts each level midway between its limits, or as near that as it can soon get. */
  public void start(double[] x) {
    for (int t = 0; t < levels.length; t++) {
      double middle = (limits[t].min() + limits[t].max()) / 2;
      x[levels[t]] = Math.max(terms.initial() - scale, Math.min(terms.initial() + scale, middle));
    }
  }

  /** What is worth nothing within the horizon may be needed after it, so it is kept. */
  public void keepWhatIsFree(Point point, Preferences preferences) {
    for (int t = 0; t < levels.length; t++) {
      double perMw = terms.mwhPerUnit() / hours;
      if (preferences.isNothing(value(point.multipliers(), t) / perMw)) {
        preferences.avoid(levels[t], -perMw);
      }
    }
  }

  /** Whether the level can cross its whole range within a day or so of intervals. */
  public boolean fillsQuickly() {
    return terms.limits().max() - terms.limits().min() <= scale;
  }

  /** The share of the level before an interval that is not lost in it. */
  public double kept(int t) {
    return kept[t];
  }

  /**
   * Only a reading or a duty to charge overfills a store, never the wish to avoid a shortfall.
   *
   * @param forcedMw what it must take in every interval
   */
  public void overfillOnlyIfForced(double forcedMw) {
    double ceiling =
        Math.max(terms.limits().max(), terms.initial())
            + Math.max(0, forcedMw) * hours * levels.length;
    for (int level : levels) {
      program.setBounds(level, program.min(level), Math.min(program.max(level), ceiling));
    }
  }

  /** What arrives in an interval whatever is decided. */
  public double filling(int t) {
    return terms.filling().get(t);
  }

  /** Takes {@code rate · variable} from the level in an interval; past the horizon, nothing. */
  public void drain(int t, int variable, double rate) {
    if (t < rows.length) {
      program.coefficient(rows[t], variable, rate);
    }
  }

  /** Narrows each interval's limits to the levels that fit between the start and the targets. */
  public List<Range> reachable(IntFunction<Range> decidedChange) {
    double[] low = new double[rows.length];
    double[] high = new double[rows.length];
    for (int t = 0; t < rows.length; t++) {
      Range change = decidedChange.apply(t);
      low[t] =
          Math.max(
              limits[t].min(), (t == 0 ? 0 : low[t - 1]) + program.min(rows[t]) + change.min());
      high[t] =
          Math.min(
              limits[t].max(), (t == 0 ? 0 : high[t - 1]) + program.min(rows[t]) + change.max());
    }
    for (int t = rows.length - 1; t > 0; t--) {
      Range change = decidedChange.apply(t);
      low[t - 1] = Math.max(low[t - 1], low[t] - program.min(rows[t]) - change.max());
      high[t - 1] = Math.min(high[t - 1], high[t] - program.min(rows[t]) - change.min());
    }
    return IntStream.range(0, rows.length)
        .mapToObj(t -> low[t] <= high[t] ? new Range(low[t], high[t]) : limits[t])
        .toList();
  }

  public Range limits(int t) {
    return limits[t];
  }

  /** The fall of the program's cost per extra unit of level in an interval. */
  public double value(double[] y, int t) {
    return t < rows.length ? -y[rows[t]] : 0;
  }

  /** The Lagrangian's cost of one unit of level at an interval's end. */
  public double holdingCost(double[] y, int t) {
    return value(y, t)
        - (t + 1 < rows.length ? kept[t + 1] * value(y, t + 1) : terms.finalValue() / hours);
  }

  public double leastHoldingCost(double[] y, int t) {
    return t < rows.length
        ? Math.min(holdingCost(y, t) * limits[t].min(), holdingCost(y, t) * limits[t].max())
        : 0;
  }

  /** The constant that pricing the rows adds to the Lagrangian. */
  public double constant(double[] y) {
    return Arrays.stream(rows).mapToDouble(row -> y[row] * program.min(row)).sum();
  }

  public double worth(double[] y) {
    return IntStream.range(0, rows.length).mapToDouble(t -> Math.abs(value(y, t)) * scale).sum();
  }
}
