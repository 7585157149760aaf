package dev.rampline.dispatch.commitment.fleet;

import dev.rampline.dispatch.context.Charges;
import dev.rampline.dispatch.context.Commitments;
import dev.rampline.dispatch.context.Extent;
import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import dev.rampline.dispatch.units.common.RunningCost;
import dev.rampline.dispatch.units.common.RunningCosts;
import dev.rampline.evaluation.CommitmentLimits;
import dev.rampline.evaluation.GeneratorCaps;
import dev.rampline.evaluation.Reserves;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.kinds.UnitKinds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A thermal or CHP unit as commitment sees it: what it can give in each interval of a run. */
public final class Machine {
  /** In place of a start, for a run that began too long ago to matter. */
  public static final int LONG_AGO = -1;

  public final Generator unit;
  public final Duty duty;
  public final double minMw;

  /** The most power plus reserve in any interval. */
  public final double maxMw;

  /** By how much output can change in an interval; never more than the machine's range. */
  public final double upMw;

  public final double downMw;

  /** 0 if the problem needs no reserve. */
  public final double maxReserveMw;

  /** For how many intervals after a start, and before a stop, that limits the output. */
  public final int head;

  public final int tail;

  /** From this interval on, the run that is under way has the same limits as any other. */
  private final int settled;

  private final List<Envelopes> envelopes;

  /** Those of a machine that is on whenever it can be, and so of the run that is under way. */
  private final OutputLimits limits;

  private final double[] ceilingMw;
  private final double[] ratedMw;
  private final double[] startMw;
  private final double stopMw;
  private final double stopWithReserveMw;

  /** Told the run that holds an interval, or a start of −1 if the machine is off in it. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int t, int start, int stop);
  }

  public Machine(Problem problem, Generator unit, Extent extent, Charges charges) {
    this.unit = unit;
    int length = problem.series().length();
    RunningCosts costs = new RunningCosts(unit, charges);
    CommitmentLimits switching =
        unit.commitment() == null ? null : CommitmentLimits.of(problem, unit);
    Runs always = Runs.where(length, t -> problem.series().isAvailable(unit.id(), t));
    Commitments on =
        switching == null ? Commitments.NONE : new Commitments(Map.of(unit.id(), always));
    limits = GeneratorOutput.limitsOf(problem, unit, on, extent, costs);
    duty = new Duty(problem, unit, switching, limits);
    envelopes = costs.map(cost -> new Envelopes(unit, cost, limits));
    minMw = limits.minMw();
    maxMw = limits.ratedMw;
    upMw = Math.min(maxMw - minMw, problem.system().hours() * unit.ramp().upMwPerHour());
    downMw = Math.min(maxMw - minMw, problem.system().hours() * unit.ramp().downMwPerHour());
    maxReserveMw = Reserves.areNeeded(problem) ? UnitKinds.of(unit).maxReserveMw(unit) : 0;
    ceilingMw = GeneratorCaps.ceilingsMw(problem, unit);
    ratedMw = new double[length];
    startMw = new double[length];
    for (int t = 0; t < length; t++) {
      ceilingMw[t] = Math.min(ceilingMw[t], limits.maxMw());
      ratedMw[t] = Math.max(ceilingMw[t], Math.min(maxMw, problem.capMw(unit.id(), t)));
      startMw[t] = switching == null ? limits.top(t) : Math.min(maxMw, switching.startMw(t));
    }
    stopMw = switching == null ? maxMw : Math.min(maxMw, switching.stopMw());
    stopWithReserveMw = switching == null ? maxMw : switching.stopWithReserveMw();
    head = intervalsToCross(Arrays.stream(startMw).min().orElseThrow(), upMw);
    tail = intervalsToCross(stopMw, downMw);
    settled =
        IntStream.range(0, length)
            .takeWhile(t -> duty.initiallyOn && limits.isRunning(t))
            .filter(t -> limits.low(t) > minMw || limits.high(t) < ceilingMw[t])
            .reduce(0, (earlier, t) -> t + 2);
  }

  private int intervalsToCross(double fromMw, double stepMw) {
    return isSlow() && fromMw < maxMw
        ? (int) Math.min(duty.length, 1 + Math.ceil((maxMw - fromMw) / stepMw))
        : 1;
  }

  /** Whether a ramp limit can bind while it runs. */
  public boolean isSlow() {
    return Math.min(upMw, downMw) < maxMw - minMw;
  }

  /** Whether {@link #maxReserveMw} can bind, or the machine holds none at all. */
  public boolean hasCappedReserve() {
    return maxReserveMw < maxMw - minMw;
  }

  /** Its cost per hour while on, less what its heat earns. */
  public RunningCost.Envelope costAt(int t, double heatPrice) {
    return envelopes.get(t).at(heatPrice);
  }

  /** Points whose mixes stand for all that it can do while on. */
  public List<OperatingPoint> operatingPoints(int t) {
    return envelopes.get(t).points;
  }

  /**
   * Whether no real output costs less, or uses less of a budget, than a mix of its operating points
   * says.
   */
  public boolean isPiecewiseLinear() {
    return unit.emission().quadratic() == 0
        && unit.emission().expScale() == 0
        && envelopes.stream().allMatch(each -> each.straight);
  }

  public boolean makesHeat() {
    return UnitKinds.of(unit).makesHeat();
  }

  /** The least power in an interval of a run. */
  public double floorMw(int start, int t) {
    return duty.isUnderWay(start) ? limits.low(t) : minMw;
  }

  /** The most power in an interval of a run. */
  public double capMw(int start, int stop, int t) {
    double mw = ceilingMw[t];
    if (duty.isUnderWay(start)) {
      mw = limits.high(t);
    } else if (start != LONG_AGO) {
      mw = lesser(mw, startMw[start] + (t - start) * upMw);
    }
    mw = duty.windsDown(stop) ? lesser(mw, stopMw + (stop - 1 - t) * downMw) : mw;
    double floorMw = floorMw(start, t);
    return mw > floorMw ? mw : floorMw;
  }

  /** The most power plus reserve in an interval of a run, however high the output before is. */
  public double topMw(int start, int stop, int t) {
    double mw = ratedMw[t];
    if (t == start) {
      mw = duty.isUnderWay(start) ? limits.top(t) : lesser(mw, startMw[t]);
    }
    return t == stop - 1 && duty.windsDown(stop) ? lesser(mw, stopWithReserveMw) : mw;
  }

  /** Visits the intervals whose limits may differ between two choices of runs. */
  public void visitChanges(Runs from, Runs to, Visitor visitor) {
    Runs changed = from.differences(to);
    for (int k = 0, t = 0; k < changed.count(); k++) {
      int end = Math.min(duty.length, Math.max(changed.stop(k) + head, settled));
      for (t = Math.max(t, changed.start(k) - tail); t < end; t++) {
        int run = to.runAt(t);
        if (run >= 0) {
          visitor.visit(t, to.start(run), to.stop(run));
        } else if (from.isOn(t)) {
          visitor.visit(t, -1, -1);
        }
      }
    }
  }

  /** Math.min without its care for signed zeros, which is slow in a hot loop. */
  private static double lesser(double one, double other) {
    return one < other ? one : other;
  }
}
