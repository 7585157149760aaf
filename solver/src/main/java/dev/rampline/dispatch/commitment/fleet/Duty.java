package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.evaluation.CommitmentLimits;
import dev.rampline.model.Commitment;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When a machine may start and stop, and what its starts add to the program's cost. A run is given
 * by its first interval, its start, and by the interval after its last, its stop.
 */
public final class Duty {
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  public final int length;
  public final boolean initiallyOn;

  /** The minimum times, in whole intervals. */
  public final int minUp;

  public final int minDown;

  private final @Nullable CommitmentLimits switching;
  private final boolean[] out;

  /** By interval, the last one before it in which the machine must be on, and off; or −1. */
  private final int[] lastOn;

  private final int[] lastOff;
  private final int earliestStop;
  private final double[] firstStartCosts;

  /** By the intervals off, up to those after which the cost changes no more. */
  private final double[] restartCosts;

  /** A unit without commitment is on whenever it is available. */
  Duty(Problem problem, Generator unit, @Nullable CommitmentLimits switching, OutputLimits limits) {
    this.switching = switching;
    length = limits.length();
    initiallyOn = switching == null || switching.initiallyOn();
    out = new boolean[length + 1];
    lastOn = new int[length + 1];
    lastOff = new int[length + 1];
    lastOn[0] = -1;
    lastOff[0] = -1;
    for (int t = 0; t < length; t++) {
      out[t] = !limits.isRunning(t);
      lastOn[t + 1] = (switching == null ? !out[t] : switching.mustRun(t)) ? t : lastOn[t];
      lastOff[t + 1] = out[t] ? t : lastOff[t];
    }
    earliestStop = earliestStop(limits);
    Commitment rules = Objects.requireNonNullElse(unit.commitment(), Commitment.FREE);
    minUp = intervals(rules.minUpHours());
    minDown = intervals(rules.minDownHours());
    int cold = Math.max(minDown, intervals(coldestHours(rules)));
    double weight = problem.system().objective().cost() / problem.system().hours();
    firstStartCosts = new double[length];
    Arrays.setAll(firstStartCosts, t -> ruledCost(initiallyOn ? 0 : -1, t, weight));
    restartCosts = new double[cold + 2];
    Arrays.setAll(restartCosts, off -> ruledCost(1, 1 + off, weight));
  }

  private int intervals(double hours) {
    return switching == null ? 1 : switching.intervalsOf(hours);
  }

  private static double coldestHours(Commitment rules) {
    return rules.coldStarts().stream()
        .mapToDouble(Commitment.ColdStart::afterHours)
        .max()
        .orElse(0);
  }

  /** The run under way must have lasted long enough, and have had time to ramp down. */
  private int earliestStop(OutputLimits limits) {
    int t = 0;
    while (switching != null
        && t < length
        && !out[t]
        && !(switching.mayStop(-1, t)
            && (t == 0 || limits.low(t - 1) <= switching.stopMw() + limits.sameMw))) {
      t++;
    }
    return t;
  }

  private double ruledCost(int stop, int t, double weight) {
    if (switching == null) {
      return 0;
    }
    return switching.hasRestedLongEnough(stop, t)
        ? weight * switching.startCost(stop, t)
        : FORBIDDEN;
  }

  public boolean isOut(int t) {
    return out[t];
  }

  private boolean mustRun(int t) {
    return lastOn[t + 1] == t;
  }

  /** Whether every allowed choice has the machine on in an interval. */
  public boolean isHeldOn(int t) {
    return mustRun(t) || isUnderWayIn(t);
  }

  /** Whether that is because the run under way cannot have stopped yet. */
  boolean isUnderWayIn(int t) {
    return initiallyOn && t < earliestStop;
  }

  /** Whether it is plain that none has. */
  public boolean isHeldOff(int t) {
    return out[t] || (!initiallyOn && firstStartCosts[t] == FORBIDDEN);
  }

  /** The least that a start costs, after at least so many intervals off. */
  double cheapestStart(int off) {
    double restart = Arrays.stream(restartCosts, off, restartCosts.length).min().orElseThrow();
    return Double.isFinite(restart)
        ? Math.min(restart, off == 0 ? Arrays.stream(firstStartCosts).min().orElseThrow() : restart)
        : 0;
  }

  /** Whether there is anything to decide. */
  public boolean hasChoices() {
    return IntStream.range(0, length).anyMatch(t -> !isHeldOn(t) && !isHeldOff(t));
  }

  /** Whether a run is the one that was under way before the horizon. */
  public boolean isUnderWay(int start) {
    return start == 0 && initiallyOn;
  }

  /** Whether the limits on stopping apply: they do not at an outage, or at the horizon's end. */
  public boolean windsDown(int stop) {
    return stop < length && !out[stop];
  }

  public boolean mayRun(int start, int stop) {
    return lastOff[stop] < start && (!windsDown(stop) || hasLasted(start, stop));
  }

  /** Whether a run is long enough to end by choice. */
  public boolean hasLasted(int start, int stop) {
    return isUnderWay(start)
        ? stop >= earliestStop
        : switching == null || switching.mayStop(start, stop);
  }

  /** Whether the machine may be off from one interval up to another. */
  public boolean mayRest(int stop, int start) {
    return lastOn[start] < stop && (stop > 0 || !initiallyOn || earliestStop == 0);
  }

  /** The cost of beginning the horizon's first run in an interval. */
  public double firstStartCost(int start) {
    if (isUnderWay(start)) {
      return 0;
    }
    return mayRest(0, start) ? firstStartCosts[start] : FORBIDDEN;
  }

  public double restartCost(int stop, int start) {
    return lastOn[start] < stop ? restartCosts[Math.min(start - stop, coldIntervals())] : FORBIDDEN;
  }

  /** After this many intervals off, every start costs the same. */
  public int coldIntervals() {
    return restartCosts.length - 1;
  }

  /** What all starts cost, or {@link #FORBIDDEN} if the runs break a rule. */
  public double costOf(Runs runs) {
    double sum = 0;
    int stop = 0;
    for (int run = 0; run < runs.count(); stop = runs.stop(run++)) {
      int start = runs.start(run);
      if (!mayRun(start, runs.stop(run))) {
        return FORBIDDEN;
      }
      sum += run == 0 ? firstStartCost(start) : restartCost(stop, start);
    }
    return mayRest(stop, length) ? sum : FORBIDDEN;
  }
}
