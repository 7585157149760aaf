package dev.rampline.evaluation;

import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.internal.Words;
import java.util.List;

/** What thermal and CHP units share: ramps, derates and outages. */
abstract class GeneratorRules<U extends Generator> implements UnitRules<U> {
  static final Limit OUTAGE = Limit.on("output while out of service", "MW");
  private static final Limit RAMP =
      Limit.named("ramp down past its limit", "ramp up past its limit", "MW");
  private static final Limit RETURN = Limit.on("power on return to service", "MW");

  abstract void check(U unit, Ledger ledger);

  @Override
  public void apply(List<U> units, Ledger ledger) {
    units.forEach(unit -> check(unit, ledger));
  }

  @Override
  public Range rangeMw(U unit, Series series, int t) {
    return series.isAvailable(unit.id(), t)
        ? new Range(unit.minMw(), unit.maxMw())
        : new Range(0, 0);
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

  static void checkRamp(Generator unit, double[] mw, int t, Ledger ledger) {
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
}
