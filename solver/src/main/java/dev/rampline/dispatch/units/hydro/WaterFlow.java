package dev.rampline.dispatch.units.hydro;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.evaluation.Outages;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One hydro plant's discharge and spill, out of its reservoir and on down the river. */
final class WaterFlow {
  /** The share of a volume's scale that a solve may be off by. */
  private static final double NOISE = 1e-7;

  final StoredLevel reservoir;

  final int[] discharge;

  private final Program program;
  private final Problem problem;
  private final Hydro unit;
  private final Cascade cascade;
  private final double hours;
  private final int delay;
  private final @Nullable StoredLevel downstream;

  private final Range[] discharges;
  private final double[] maxSpill;

  /** Allowed spill, and spill beyond it; each is empty where there can be none. */
  private final int[] spill;

  private final int[] forcedSpill;

  private @Nullable Point writtenFor;
  private @Nullable Releases written;

  WaterFlow(Program program, Problem problem, Hydro unit, Cascade cascade, Slacks slacks) {
    this.program = program;
    this.problem = problem;
    this.unit = unit;
    this.cascade = cascade;
    hours = problem.system().hours();
    delay = unit.delayIntervals(hours);
    reservoir = cascade.reservoir(unit.id());
    downstream = unit.downstream() == null ? null : cascade.reservoir(unit.downstream());
    int length = problem.series().length();
    discharges = new Range[length];
    maxSpill = new double[length];
    for (int t = 0; t < length; t++) {
      Hydro standing = Outages.standing(unit, problem.series(), t);
      discharges[t] =
          new Range(mayFallShort(t, slacks) ? 0 : standing.minDischarge(), standing.maxDischarge());
      maxSpill[t] = standing.maxSpill();
    }
    discharge = new int[length];
    spill = new int[Arrays.stream(maxSpill).anyMatch(most -> most > 0) ? length : 0];
    forcedSpill = new int[slacks.allowed() ? length : 0];
    double scale = cascade.releaseScale(unit);
    Arrays.setAll(discharge, t -> release(t, variable(discharges[t], scale)));
    Arrays.setAll(spill, t -> release(t, variable(new Range(0, maxSpill[t]), scale)));
    Arrays.setAll(
        forcedSpill, t -> release(t, program.variable(0, Double.POSITIVE_INFINITY, scale)));
    double mwhPerVolume = cascade.mwhPerVolume(unit);
    for (int t = 0; t < forcedSpill.length; t++) {
      program.setCost(forcedSpill[t], slacks.price(Slacks.FORCED_SPILL * mwhPerVolume));
      if (mayFallShort(t, slacks)) {
        slacks.limit(
            discharge[t],
            unit.minDischarge(),
            unit.maxDischarge(),
            Slacks.MISSED_DUTY * mwhPerVolume);
      }
    }
    cascade.connect(unit, this);
  }

  /** A derate can leave no way to pass the least discharge through the turbines. */
  private boolean mayFallShort(int t, Slacks slacks) {
    return slacks.allowed()
        && problem.series().isAvailable(unit.id(), t)
        && problem.capMw(unit.id(), t) < unit.maxMw();
  }

  Range discharges(int t) {
    return discharges[t];
  }

  private int variable(Range range, double widest) {
    double width = range.max() - range.min();
    return program.variable(range.min(), range.max(), width > 0 ? Math.min(width, widest) : widest);
  }

  private int release(int t, int variable) {
    program.weigh(problem.share(t), variable);
    reservoir.drain(t, variable, problem.hours(t));
    if (downstream != null) {
      downstream.drain(t + delay, variable, -problem.hours(t));
    }
    return variable;
  }

  /**
   * The interval at whose end lies the volume that sets interval t's output; −1 before the first.
   */
  private int headInterval(int t) {
    return unit.head() == Hydro.Head.END ? t : t - 1;
  }

  /** The variable of the volume that sets an interval's output, or −1 if that volume is given. */
  int headVariable(int t) {
    return headInterval(t) < 0 ? -1 : reservoir.levels[headInterval(t)];
  }

  double head(double[] x, int t) {
    return headInterval(t) < 0 ? unit.initialVolume() : x[headVariable(t)];
  }

  /** A range that holds every volume that can set an interval's output. */
  Range heads(int t) {
    return headInterval(t) < 0
        ? new Range(unit.initialVolume(), unit.initialVolume())
        : cascade.reachableVolumes(unit).get(headInterval(t));
  }

  /** What holding a unit of that volume costs, per hour of interval t. */
  double headCost(double[] y, int t) {
    return headInterval(t) < 0 ? 0 : reservoir.holdingCost(y, headInterval(t)) / problem.share(t);
  }

  /** What a unit of release costs: the water's value here less its value downstream. */
  double releaseCost(double[] y, int t) {
    return hours
        * (reservoir.value(y, t) - (downstream == null ? 0 : downstream.value(y, t + delay)));
  }

  /**
   * The least Lagrangian cost of spill and of the volume that sets no output, with the constant.
   */
  double leastOtherCost(double[] y) {
    double sum = reservoir.constant(y);
    for (int t = 0; t < spill.length; t++) {
      sum += problem.share(t) * Math.min(0, releaseCost(y, t) * maxSpill[t]);
    }
    return sum
        + (unit.head() == Hydro.Head.START
            ? reservoir.leastHoldingCost(y, discharge.length - 1)
            : 0);
  }

  void start(double[] x) {
    reservoir.start(x);
    for (int variable : spill) {
      x[variable] = program.scale(variable) / 2;
    }
  }

  void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.DISCHARGE, unit, discharge, x);
    EarlierPlan.copy(plan, Attribute.SPILL, unit, spill, x);
    EarlierPlan.copy(plan, Attribute.VOLUME, unit, reservoir.levels, x);
    for (int t = 0; t < Math.min(plan.size(), discharge.length); t++) {
      y[reservoir.rows[t]] = -plan.get(t).waterValue().getOrDefault(unit.id(), 0.0) / hours;
    }
  }

  /** Writes the releases and the water's value, and returns the releases. */
  Releases write(Point point, List<IntervalDraft> drafts) {
    Releases releases = releases(point);
    for (int t = 0; t < discharge.length; t++) {
      IntervalDraft draft = drafts.get(t);
      draft.put(Attribute.DISCHARGE, unit.id(), releases.discharge[t]);
      draft.put(Attribute.SPILL, unit.id(), releases.spill[t]);
      draft.put(Attribute.WATER_VALUE, unit.id(), hours * reservoir.value(point.multipliers(), t));
    }
    return releases;
  }

  /** The plants upstream are settled first, since this one gets what they release. */
  private Releases releases(Point point) {
    if (written != null && writtenFor == point) {
      return written;
    }
    double[] x = point.values();
    List<WaterFlow> above = cascade.flowsInto(unit);
    Releases releases = new Releases(problem, unit);
    for (int t = 0; t < discharge.length; t++) {
      double arriving = reservoir.filling(t);
      for (WaterFlow flow : above) {
        arriving += t < flow.delay ? 0 : flow.releases(point).volume(t - flow.delay);
      }
      double spilt =
          (t < spill.length ? x[spill[t]] : 0) + (t < forcedSpill.length ? x[forcedSpill[t]] : 0);
      releases.set(t, x[discharge[t]], discharges[t], spilt);
      releases.steer(t, arriving, volumeToAimAt(x, t), discharges[t], maxSpill[t]);
    }
    written = releases;
    writtenFor = point;
    return releases;
  }

  /** The solved volume, without noise that no later release could make up for. */
  private double volumeToAimAt(double[] x, int t) {
    int level = reservoir.levels[t];
    Range reachable = cascade.reachableVolumes(unit).get(t);
    double aim = Math.max(reachable.min(), Math.min(reachable.max(), x[level]));
    return Math.abs(aim - x[level]) <= NOISE * program.scale(level) ? aim : x[level];
  }
}
