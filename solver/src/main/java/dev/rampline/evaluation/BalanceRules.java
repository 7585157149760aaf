package dev.rampline.evaluation;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Losses;
import dev.rampline.model.Network;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import org.jspecify.annotations.Nullable;

/** Supply against demand, for heat and for power, once every unit has been counted. Not API. */
public final class BalanceRules {
  public static final String UNSERVED = "unserved energy";
  public static final String SURPLUS = "surplus energy";
  public static final String UNSERVED_HEAT = "unserved heat";
  public static final String SURPLUS_HEAT = "surplus heat";

  private static final Limit POWER =
      Limit.named("undeclared power deficit", "undeclared power excess", "MW");
  private static final Limit HEAT =
      Limit.named("undeclared heat deficit", "undeclared heat excess", "MWth");

  private BalanceRules() {}

  /** The loss that the balance tells, for decisions that the evaluator has passed. */
  public static double impliedLossMw(Problem problem, int t, Interval decided) {
    Case system = problem.system();
    if (system.losses() == null && system.network() == null) {
      return 0;
    }
    double outputMw = 0;
    for (Unit unit : system.powerUnits()) {
      outputMw += decided.powerMw().getOrDefault(unit.id(), 0.0);
    }
    return outputMw + decided.unservedMw() - decided.surplusMw() - problem.series().load().get(t);
  }

  static void apply(Ledger ledger) {
    Case system = ledger.problem().system();
    Series series = ledger.problem().series();
    double[] servedMw = new double[ledger.length()];
    for (int t = 0; t < servedMw.length; t++) {
      Interval interval = ledger.interval(t);
      declare(t, UNSERVED, interval.unservedMw(), "MW", ledger);
      declare(t, SURPLUS, interval.surplusMw(), "MW", ledger);
      declare(t, UNSERVED_HEAT, interval.unservedMwth(), "MWth", ledger);
      declare(t, SURPLUS_HEAT, interval.surplusMwth(), "MWth", ledger);
      servedMw[t] = series.load().get(t) - interval.unservedMw() + interval.surplusMw();
      if (!series.heatDemand().isEmpty()) {
        double servedMwth =
            series.heatDemand().get(t) - interval.unservedMwth() + interval.surplusMwth();
        ledger.require(t, null, HEAT, ledger.heatMwth(t), servedMwth, servedMwth);
      }
    }
    Network network = system.network();
    if (network == null) {
      checkSingleBus(system.losses(), servedMw, ledger);
    } else {
      NetworkRules.apply(network, servedMw, ledger);
    }
  }

  private static void checkSingleBus(@Nullable Losses losses, double[] servedMw, Ledger ledger) {
    for (int t = 0; t < servedMw.length; t++) {
      double lossMw = losses == null ? 0 : losses.at(ledger.interval(t).powerMw());
      ledger.require(t, null, POWER, ledger.generationMw(t) - lossMw, servedMw[t], servedMw[t]);
      ledger.lose(t, lossMw);
    }
  }

  private static void declare(int t, String what, double amount, String measure, Ledger ledger) {
    if (amount != 0) {
      Limit limit = Limit.named("negative " + what, what, measure);
      ledger.require(t, null, amount > 0 ? limit.softened() : limit, amount, 0, 0);
      ledger.addImbalance(t, amount);
    }
  }
}
