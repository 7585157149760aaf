package dev.rampline.evaluation;

import dev.rampline.model.Commitment;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.kinds.SystemSize;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Flag;

/**
 * When a unit with commitment may start and stop, at what output and at what cost. Solvers share
 * these rules with the evaluator, and no question allocates. Not API.
 *
 * <p>Intervals count from 0. A run, or a time off, is named by the interval in which it began, or
 * by {@link #BEFORE}. Times are in real hours, so a short first interval counts for its share.
 */
public final class CommitmentLimits {
  /** Names the run, or the time off, that is under way when the horizon begins. */
  public static final int BEFORE = -1;

  /** So that two intervals of 20 minutes keep a minimum that is written as 0.6667 hours. */
  static final double TOLERANCE_HOURS = 1e-4;

  private final Problem problem;
  private final Generator unit;
  private final Commitment commitment;
  private final double intervalHours;
  private final double minMw;
  private final double maxMw;
  private final double leastMw;
  private final boolean mayStopAtOnce;
  private final boolean[] out;
  private final boolean[] mustRun;

  private CommitmentLimits(Problem problem, Generator unit, Commitment commitment) {
    this.problem = problem;
    this.unit = unit;
    this.commitment = commitment;
    intervalHours = problem.system().hours();
    minMw = unit.minMw();
    maxMw = unit.maxMw();
    leastMw = AllowedOutputs.leastMw(unit);
    Double initialMw = unit.ramp().initialMw();
    mayStopAtOnce =
        initialMw == null
            || initialMw <= stopAtOnceMw() + SystemSize.of(problem.system()).tolerance();
    out = new boolean[problem.series().length()];
    for (int t = 0; t < out.length; t++) {
      out[t] = !problem.series().isAvailable(unit.id(), t);
    }
    mustRun = ordersThatCanBeKept();
  }

  /**
   * The limits of one of the problem's units.
   *
   * @throws IllegalArgumentException if the unit has no commitment
   */
  public static CommitmentLimits of(Problem problem, Generator unit) {
    Commitment commitment = unit.commitment();
    if (commitment == null) {
      throw new IllegalArgumentException(UnitKinds.place(unit) + " has no commitment");
    }
    return new CommitmentLimits(problem, unit, commitment);
  }

  public boolean initiallyOn() {
    return unit.isInitiallyOn();
  }

  public boolean isOut(int t) {
    return out[t];
  }

  /**
   * Whether the unit has to be on, whatever the schedule. An order yields only where even a unit
   * that ran whenever it could would be off: in an outage, or in the minimum time off after an
   * outage or the initial state.
   */
  public boolean mustRun(int t) {
    return mustRun[t];
  }

  /**
   * Whether a run may be over by interval {@code t}, the first one off. An outage ends any run.
   * Before the first interval the output is known, so there it must also be low enough to stop
   * from.
   */
  public boolean mayStop(int start, int t) {
    return out[t] || (hasRunLongEnough(start, t) && (t > 0 || mayStopAtOnce));
  }

  /** Whether a run has kept its minimum time on when interval {@code t} begins. */
  public boolean hasRunLongEnough(int start, int t) {
    return hoursSince(start, t) >= commitment.minUpHours() - TOLERANCE_HOURS;
  }

  /** Whether a unit that has been off since {@code stop} may be on in interval {@code t}. */
  public boolean mayStart(int stop, int t) {
    return !out[t] && hasRestedLongEnough(stop, t);
  }

  /** Whether a time off has kept its minimum when interval {@code t} begins. */
  public boolean hasRestedLongEnough(int stop, int t) {
    return hoursSince(stop, t) >= commitment.minDownHours() - TOLERANCE_HOURS;
  }

  /** The whole intervals that a minimum time takes; at least one, and at most the horizon's. */
  public int intervalsOf(double hours) {
    return (int)
        Math.max(1, Math.min(out.length, Math.ceil((hours - TOLERANCE_HOURS) / intervalHours)));
  }

  /** The money for that start, which is paid whole however short the interval. */
  public double startCost(int stop, int t) {
    return commitment.startCostAfter(hoursSince(stop, t));
  }

  /** The most power plus reserve in interval {@code t}, if it is the first of a run. */
  public double startMw(int t) {
    double reachMw = minMw + problem.hours(t) * unit.ramp().upMwPerHour();
    return withinRange(Math.min(reachMw, commitment.startupMw()));
  }

  /** The most power in the last interval of a run that no outage ends. */
  public double stopMw() {
    return withinRange(stopWithinMw(intervalHours));
  }

  /** The most power plus reserve in that interval. */
  public double stopWithReserveMw() {
    return withinRange(commitment.shutdownMw());
  }

  /** The most {@code initialMw} from which the unit may be off in the first interval. */
  double stopAtOnceMw() {
    return Math.max(leastMw, stopWithinMw(problem.hours(0)));
  }

  /** How long a state has lasted when interval {@code t} begins. */
  double hoursSince(int began, int t) {
    double before = began == BEFORE ? commitment.initialHours() : 0;
    return before + intervalHours * (intervalsUntil(t) - intervalsUntil(began));
  }

  private double intervalsUntil(int t) {
    return t <= 0 ? 0 : t - 1 + problem.firstShare();
  }

  private double stopWithinMw(double hours) {
    return Math.min(minMw + hours * unit.ramp().downMwPerHour(), commitment.shutdownMw());
  }

  /** A zone may cover the minimum, and must not keep the unit from ever starting or stopping. */
  private double withinRange(double mw) {
    return Math.max(leastMw, Math.min(maxMw, mw));
  }

  private boolean[] ordersThatCanBeKept() {
    boolean[] kept = new boolean[out.length];
    boolean on = initiallyOn();
    int stop = BEFORE;
    for (int t = 0; t < kept.length; t++) {
      if (on && out[t]) {
        stop = t;
      }
      on = on ? !out[t] : mayStart(stop, t);
      kept[t] = on && Flag.MUST_RUN.at(problem.series(), unit.id(), t);
    }
    return kept;
  }
}
