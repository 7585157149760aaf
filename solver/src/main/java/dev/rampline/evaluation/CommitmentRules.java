package dev.rampline.evaluation;

import dev.rampline.model.Commitment;
import dev.rampline.model.Generator;
import dev.rampline.model.quantities.Flag;

/** Holds one unit's starts and stops against its {@link CommitmentLimits}, and books their cost. */
final class CommitmentRules {
  private static final Limit TIME_ON =
      Limit.on("time on", "h").withTolerance(CommitmentLimits.TOLERANCE_HOURS);
  private static final Limit TIME_OFF =
      Limit.on("time off", "h").withTolerance(CommitmentLimits.TOLERANCE_HOURS);
  private static final Limit START = Limit.oneSided("power above its limit for a start", "MW");
  private static final Limit STOP = Limit.oneSided("power above its limit for a stop", "MW");
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Generator unit;
  private final Commitment commitment;
  private final CommitmentLimits limits;
  private final Ledger ledger;

  CommitmentRules(Generator unit, Commitment commitment, Ledger ledger) {
    this.unit = unit;
    this.commitment = commitment;
    this.ledger = ledger;
    limits = CommitmentLimits.of(ledger.problem(), unit);
  }

  void apply() {
    double[] costPerHour = new double[ledger.length()];
    boolean wasOn = limits.initiallyOn();
    int since = CommitmentLimits.BEFORE;
    for (int t = 0; t < costPerHour.length; t++) {
      boolean on = checkedState(t);
      if (on && !wasOn) {
        checkStart(since, t);
        costPerHour[t] = limits.startCost(since, t) / ledger.problem().hours(t);
      } else if (wasOn && !on && !limits.isOut(t)) {
        checkStop(since, t);
      }
      since = on == wasOn ? since : t;
      wasOn = on;
      if (orderYields(t) && (t == 0 || !orderYields(t - 1))) {
        ledger.warn(
            "interval "
                + (t + 1)
                + ": "
                + unit.id()
                + " must run, but that yields to "
                + (limits.isOut(t) ? "its outage" : "its minimum time off"));
      }
    }
    ledger.pay(unit, costPerHour);
  }

  private boolean checkedState(int t) {
    Boolean stated = ledger.interval(t).on().get(unit.id());
    boolean on = GeneratorRules.isOn(unit, ledger.problem(), ledger.intervals(), t);
    if (stated == null) {
      ledger.fault(t, unit.id(), "on is missing");
    } else if (stated && limits.isOut(t)) {
      ledger.fault(t, unit.id(), "on while out of service");
    } else if (!on && limits.mustRun(t)) {
      ledger.fault(t, unit.id(), "off while it must run");
    }
    return on;
  }

  private void checkStart(int stop, int t) {
    ledger.require(
        t, unit.id(), TIME_OFF, limits.hoursSince(stop, t), commitment.minDownHours(), NO_LIMIT);
    ledger.require(t, unit.id(), START, mw(t), -NO_LIMIT, limits.startMw(t));
  }

  private void checkStop(int start, int t) {
    ledger.require(
        t, unit.id(), TIME_ON, limits.hoursSince(start, t), commitment.minUpHours(), NO_LIMIT);
    Double initialMw = unit.ramp().initialMw();
    if (t > 0) {
      ledger.require(t - 1, unit.id(), STOP, mw(t - 1), -NO_LIMIT, limits.stopMw());
    } else if (initialMw != null) {
      ledger.require(0, unit.id(), STOP, initialMw, -NO_LIMIT, limits.stopAtOnceMw());
    }
  }

  private boolean orderYields(int t) {
    return !limits.mustRun(t) && Flag.MUST_RUN.at(ledger.problem().series(), unit.id(), t);
  }

  private double mw(int t) {
    return ledger.interval(t).powerMw().getOrDefault(unit.id(), 0.0);
  }
}
