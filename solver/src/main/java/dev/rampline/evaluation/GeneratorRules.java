package dev.rampline.evaluation;

import dev.rampline.model.Commitment;
import dev.rampline.model.Emission;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.internal.Words;
import dev.rampline.model.quantities.Flag;
import java.util.List;

/** What thermal and CHP units share: ramps, derates, outages, commitment and reserve. */
abstract class GeneratorRules<U extends Generator> implements UnitRules<U> {
  private static final Limit OUTAGE = Limit.on("output while out of service", "MW");
  private static final Limit OFF = Limit.oneSided("output while off", "MW");
  private static final Limit RAMP =
      Limit.named("ramp down past its limit", "ramp up past its limit", "MW");
  private static final Limit RETURN = Limit.on("power on return to service", "MW");

  abstract void check(U unit, Ledger ledger);

  @Override
  public void apply(List<U> units, Ledger ledger) {
    for (U unit : units) {
      check(unit, ledger);
      Commitment commitment = unit.commitment();
      if (commitment != null) {
        new CommitmentRules(unit, commitment, ledger).apply();
      }
    }
  }

  @Override
  public Range rangeMw(U unit, Series series, int t) {
    if (!series.isAvailable(unit.id(), t)) {
      return new Range(0, 0);
    }
    boolean mayBeOff = unit.commitment() != null && !Flag.MUST_RUN.at(series, unit.id(), t);
    return new Range(mayBeOff ? 0 : unit.minMw(), unit.maxMw());
  }

  @Override
  public Emission emission(U unit) {
    return unit.emission();
  }

  @Override
  public boolean isSwitchedOff(U unit, Interval interval) {
    return isOffIn(interval, unit);
  }

  @Override
  public boolean needsCover() {
    return true;
  }

  @Override
  public double[] reserveRoomMw(U unit, Problem problem, List<Interval> plan) {
    double[] mw = Reserves.powerMw(unit, plan);
    double[] capsMw = GeneratorCaps.binding(problem, unit);
    CommitmentLimits limits = unit.commitment() == null ? null : CommitmentLimits.of(problem, unit);
    double ratingMw = unit.maxMw();
    double[] roomMw = new double[mw.length];
    for (int t = 0; t < mw.length; t++) {
      if (!isOn(unit, problem, plan, t)) {
        continue;
      }
      double reachMw =
          limits == null || isOn(unit, problem, plan, t - 1)
              ? rampTopMw(unit, problem, mw, t)
              : limits.startMw(t);
      double topMw = Math.min(reachMw, Math.min(ratingMw, capsMw[t]));
      if (limits != null
          && t + 1 < mw.length
          && !limits.isOut(t + 1)
          && isOffIn(plan.get(t + 1), unit)) {
        topMw = Math.min(topMw, limits.stopWithReserveMw());
      }
      roomMw[t] = topMw - mw[t];
    }
    return roomMw;
  }

  /** Whether a unit is in service and on in interval {@code t}; -1 is the time before the first. */
  static boolean isOn(Generator unit, Problem problem, List<Interval> plan, int t) {
    return t < 0
        ? unit.isInitiallyOn()
        : problem.series().isAvailable(unit.id(), t) && !isOffIn(plan.get(t), unit);
  }

  /** Whether a unit is on. If it is not, any {@code output} is a violation. */
  static boolean checkedOn(Generator unit, int t, double output, Ledger ledger) {
    if (!ledger.problem().series().isAvailable(unit.id(), t)) {
      ledger.require(t, unit.id(), OUTAGE, output, 0, 0);
      return false;
    }
    boolean off = isOffIn(ledger.interval(t), unit);
    if (off) {
      ledger.require(t, unit.id(), OFF, output, 0, 0);
    }
    return !off;
  }

  /** The cap that holds in each interval, with a warning wherever one begins to yield. */
  static double[] capsMw(Generator unit, Ledger ledger) {
    Problem problem = ledger.problem();
    double[] capsMw = GeneratorCaps.binding(problem, unit);
    if (!problem.capsMw().containsKey(unit.id())) {
      return capsMw;
    }
    double leastMw = AllowedOutputs.leastMw(unit);
    boolean yielded = false;
    for (int t = 1; t < capsMw.length; t++) {
      double askedMw = Math.max(leastMw, problem.capMw(unit.id(), t));
      boolean yields =
          capsMw[t] > askedMw + ledger.tolerance() && problem.series().isAvailable(unit.id(), t);
      if (yields && !yielded) {
        ledger.warn(
            "interval "
                + (t + 1)
                + ": "
                + unit.id()
                + " cannot ramp down to "
                + Words.measured(askedMw, "MW")
                + " in time; its cap yields to "
                + Words.measured(capsMw[t], "MW"));
      }
      yielded = yields;
    }
    return capsMw;
  }

  /** For a unit that is on. A start has limits of its own, in {@link CommitmentRules}. */
  static void checkRamp(Generator unit, double[] mw, int t, Ledger ledger) {
    if (unit.commitment() != null && !isOn(unit, ledger.problem(), ledger.intervals(), t - 1)) {
      return;
    }
    double hours = ledger.problem().system().hours();
    double up = hours * unit.ramp().upMwPerHour();
    if (t == 0) {
      checkFirstRamp(unit, mw[0], ledger);
    } else if (ledger.problem().series().isAvailable(unit.id(), t - 1)) {
      ledger.require(
          t, unit.id(), RAMP, mw[t] - mw[t - 1], -hours * unit.ramp().downMwPerHour(), up);
    } else {
      Range reach = AllowedOutputs.returnReach(ledger.problem(), unit, t);
      ledger.require(t, unit.id(), RETURN, mw[t], reach.min(), reach.max());
    }
  }

  private static void checkFirstRamp(Generator unit, double mw, Ledger ledger) {
    Double initialMw = unit.ramp().initialMw();
    if (initialMw == null) {
      return;
    }
    Range usual = AllowedOutputs.reach(unit, initialMw, ledger.problem().hours(0));
    Range reach = AllowedOutputs.firstReach(ledger.problem(), unit);
    ledger.require(0, unit.id(), RAMP, mw, reach.min(), reach.max());
    if (Math.max(usual.min() - reach.min(), reach.max() - usual.max()) > ledger.tolerance()) {
      double nearest = reach.min() < usual.min() ? reach.min() : reach.max();
      ledger.warn(
          "interval 1: "
              + unit.id()
              + " starts at "
              + Words.measured(initialMw, "MW")
              + ", more than one ramp from any allowed output; its ramp limit yields to "
              + Words.measured(nearest, "MW"));
    }
  }

  private static double rampTopMw(Generator unit, Problem problem, double[] mw, int t) {
    Range given = AllowedOutputs.givenReach(problem, unit, t);
    return given != null ? given.max() : mw[t - 1] + problem.hours(t) * unit.ramp().upMwPerHour();
  }

  /** Where {@code on} is missing, the power stands in, so that one fault does not bring others. */
  private static boolean isOffIn(Interval interval, Generator unit) {
    if (unit.commitment() == null) {
      return false;
    }
    Boolean on = interval.on().get(unit.id());
    return on != null ? !on : interval.powerMw().getOrDefault(unit.id(), 0.0) == 0;
  }
}
