package dev.rampline.dispatch.context;

import dev.rampline.evaluation.AllowedOutputs;
import dev.rampline.evaluation.CommitmentLimits;
import dev.rampline.evaluation.GeneratorCaps;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The outputs that a thermal or CHP unit can reach in each interval, given outages, caps, ramps,
 * starts and stops.
 */
public final class OutputLimits {
  /** Outputs this near each other, as a share of the unit's scale, differ only by rounding. */
  private static final double SAME = 3e-10;

  /** By how many times that a solved output may seem to be out of reach. */
  private static final double SOLVED = 100;

  /** The distance within which two of the unit's outputs are the same. */
  public final double sameMw;

  /** The most power plus reserve that the unit has use for. */
  public final double ratedMw;

  /** The most that output can rise or fall in an interval; never more than the unit's range. */
  public final double upMw;

  public final double downMw;

  /** The ends of the allowed ranges, ascending, in pairs. */
  private final double[] edges;

  private final double[] low;
  private final double[] high;
  private final double[] top;
  private final boolean[] running;

  /** The limits of a unit that has no use for more than {@code usefulMw}, above its last zone. */
  public OutputLimits(
      Problem problem, Generator unit, Commitments commitments, Extent extent, double usefulMw) {
    edges = edgesOf(AllowedOutputs.of(problem, unit), usefulMw);
    ratedMw = Math.min(unit.maxMw(), usefulMw);
    sameMw = SAME * extent.scaleOf(maxMw() - minMw());
    Ramp ramp = unit.ramp();
    upMw = Math.min(problem.system().hours() * ramp.upMwPerHour(), maxMw() - minMw());
    downMw = Math.min(problem.system().hours() * ramp.downMwPerHour(), maxMw() - minMw());
    double[] ceilingsMw = GeneratorCaps.ceilingsMw(problem, unit);
    CommitmentLimits switching =
        unit.commitment() == null ? null : CommitmentLimits.of(problem, unit);
    int length = problem.series().length();
    low = new double[length];
    high = new double[length];
    top = new double[length];
    running = new boolean[length];
    for (int t = 0; t < length; t++) {
      running[t] = problem.series().isAvailable(unit.id(), t) && !commitments.isOff(unit, t);
      if (running[t]) {
        Range reach = reach(problem, unit, switching, t);
        low[t] = Math.min(ceilingsMw[t], atOrAbove(reach.min()));
        high[t] = Math.min(ceilingsMw[t], atOrBelow(reach.max()));
        double deratedMw = Math.min(ratedMw, problem.capMw(unit.id(), t));
        top[t] = Math.max(high[t], Math.min(deratedMw, reach.max()));
      }
    }
    if (switching != null) {
      windDown(switching);
    }
  }

  private static double[] edgesOf(List<Range> allowed, double usefulMw) {
    double[] edges = new double[2 * allowed.size()];
    for (int k = 0; k < allowed.size(); k++) {
      edges[2 * k] = allowed.get(k).min();
      edges[2 * k + 1] = allowed.get(k).max();
    }
    edges[edges.length - 1] = Math.min(edges[edges.length - 1], usefulMw);
    return edges;
  }

  /** Where the ramp limits let a running unit be, given the interval before. */
  private Range reach(
      Problem problem, Generator unit, @Nullable CommitmentLimits switching, int t) {
    if (t > 0 && running[t - 1]) {
      double riseMw = problem.system().hours() * unit.ramp().upMwPerHour();
      return new Range(low[t - 1] - downMw, high[t - 1] + riseMw);
    }
    if (switching != null && (t > 0 || !switching.initiallyOn())) {
      return new Range(minMw(), switching.startMw(t));
    }
    return t == 0
        ? AllowedOutputs.firstReach(problem, unit)
        : AllowedOutputs.returnReach(problem, unit, t);
  }

  /** Lowers the limits ahead of each stop that is not an outage. */
  private void windDown(CommitmentLimits switching) {
    for (int t = low.length - 2; t >= 0; t--) {
      if (running[t] && running[t + 1]) {
        high[t] = Math.max(low[t], Math.min(high[t], atOrBelow(high[t + 1] + downMw)));
      } else if (running[t] && !switching.isOut(t + 1)) {
        high[t] = Math.max(low[t], Math.min(high[t], atOrBelow(switching.stopMw())));
        top[t] = Math.max(high[t], Math.min(top[t], switching.stopWithReserveMw()));
      }
    }
  }

  /** By how much a solve's outputs may seem to pass a limit that they keep. */
  public double solvedMw() {
    return SOLVED * sameMw;
  }

  public int length() {
    return low.length;
  }

  public double minMw() {
    return edges[0];
  }

  public double maxMw() {
    return edges[edges.length - 1];
  }

  public double low(int t) {
    return low[t];
  }

  public double high(int t) {
    return high[t];
  }

  /** The most power plus reserve, however high the output before is. */
  public double top(int t) {
    return top[t];
  }

  public boolean isRunning(int t) {
    return running[t];
  }

  public boolean everRuns() {
    return IntStream.range(0, running.length).anyMatch(this::isRunning);
  }

  public boolean hasZones() {
    return edges.length > 2;
  }

  /** Whether a ramp limit ties interval {@code t} to the one before. */
  public boolean isLinked(int t) {
    return t > 0
        && t < low.length
        && running[t]
        && running[t - 1]
        && Math.min(upMw, downMw) < maxMw() - minMw();
  }

  /** Whether the two intervals' own limits leave that ramp limit anything to forbid. */
  public boolean rampCanBind(int t) {
    return isLinked(t)
        && (high[t] - low[t - 1] > upMw + sameMw || high[t - 1] - low[t] > downMw + sameMw);
  }

  /** Whether the unit can have only one output in an interval. */
  public boolean isFixed(int t) {
    return high[t] - low[t] < sameMw;
  }

  public boolean hasLinks() {
    return IntStream.range(1, low.length).anyMatch(this::isLinked);
  }

  public boolean hasSameReach(int t, int other) {
    return running[t] == running[other] && low[t] == low[other] && high[t] == high[other];
  }

  public List<Range> allowedRanges() {
    return IntStream.range(0, edges.length / 2)
        .mapToObj(k -> new Range(edges[2 * k], edges[2 * k + 1]))
        .toList();
  }

  /** The unit's limits and the edges of its zones. */
  public DoubleStream zoneEdges() {
    return Arrays.stream(edges);
  }

  /** The ends of the reach of every interval in which the unit runs. */
  public DoubleStream reachEdges() {
    return IntStream.range(0, low.length)
        .filter(t -> running[t] && (t == 0 || !hasSameReach(t, t - 1)))
        .boxed()
        .flatMapToDouble(t -> DoubleStream.of(low[t], high[t]));
  }

  public boolean allows(int t, double mw) {
    if (!(mw >= low[t] - sameMw && mw <= high[t] + sameMw)) {
      return false;
    }
    for (int k = 1; k < edges.length - 1; k += 2) {
      if (mw > edges[k] + sameMw && mw < edges[k + 1] - sameMw) {
        return false;
      }
    }
    return true;
  }

  /** The stretch between zones that holds an allowed output. */
  public Range stretch(int t, double mw) {
    int k = 0;
    while (k + 2 < edges.length && mw > edges[k + 1] + sameMw) {
      k += 2;
    }
    double from = Math.max(low[t], edges[k]);
    double to = Math.min(high[t], edges[k + 1]);
    return running[t] ? new Range(from, to) : new Range(0, 0);
  }

  /** The outputs of an interval that are within a ramp of both its neighbours' outputs. */
  public Range between(int t, int[] power, double[] x) {
    double from = low[t];
    double to = high[t];
    if (isLinked(t)) {
      from = Math.max(from, x[power[t - 1]] - downMw);
      to = Math.min(to, x[power[t - 1]] + upMw);
    }
    if (isLinked(t + 1)) {
      from = Math.max(from, x[power[t + 1]] - upMw);
      to = Math.min(to, x[power[t + 1]] + downMw);
    }
    return new Range(Math.min(from, x[power[t]]), Math.max(to, x[power[t]]));
  }

  /** Moves the outputs before and after an interval as little as brings them within its reach. */
  public void pullNeighbours(int from, int[] power, double[] x) {
    for (int t = from + 1; isLinked(t); t++) {
      x[power[t]] =
          Math.max(x[power[t - 1]] - downMw, Math.min(x[power[t - 1]] + upMw, x[power[t]]));
    }
    for (int t = from; isLinked(t); t--) {
      x[power[t - 1]] =
          Math.max(x[power[t]] - upMw, Math.min(x[power[t]] + downMw, x[power[t - 1]]));
    }
  }

  /** Moves each interval's output in turn to the nearest one that is allowed and within reach. */
  public void follow(int[] power, double[] x) {
    for (int t = 0; t < power.length; t++) {
      double from = isLinked(t) ? Math.max(low[t], x[power[t - 1]] - downMw) : low[t];
      double to = isLinked(t) ? Math.min(high[t], x[power[t - 1]] + upMw) : high[t];
      double wanted = Math.max(from, Math.min(to, x[power[t]]));
      if (running[t] && hasZones()) {
        double below = atOrBelow(wanted);
        double above = atOrAbove(wanted);
        boolean downwards =
            below >= from - solvedMw()
                && (wanted - below <= above - wanted || above > to + solvedMw());
        wanted = downwards ? below : above;
      }
      x[power[t]] = wanted;
    }
  }

  private double atOrAbove(double mw) {
    for (int k = 0; k < edges.length; k += 2) {
      if (mw <= edges[k + 1] + sameMw) {
        return Math.min(edges[k + 1], Math.max(mw, edges[k]));
      }
    }
    return maxMw();
  }

  private double atOrBelow(double mw) {
    for (int k = edges.length - 2; k >= 0; k -= 2) {
      if (mw >= edges[k] - sameMw) {
        return Math.max(edges[k], Math.min(mw, edges[k + 1]));
      }
    }
    return minMw();
  }
}
