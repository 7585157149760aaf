package dev.rampline.evaluation;

import dev.rampline.model.Solar;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.util.List;

/** The limits and cost of wind farms and solar plants. */
final class RenewableRules {
  private static final Limit BLOCKS =
      Limit.named("power below what its blocks give", "power above what its blocks give", "MW");

  private RenewableRules() {}

  static void apply(Wind unit, Ledger ledger) {
    double[] mw = ledger.takePower(unit);
    double[] cost = new double[mw.length];
    for (int t = 0; t < mw.length; t++) {
      cost[t] =
          checkedCost(unit, OutputCosts.of(unit, ledger.problem().series(), t), t, mw[t], ledger);
    }
    ledger.pay("wind", cost);
  }

  static void apply(Solar unit, Ledger ledger) {
    double[] mw = ledger.takePower(unit);
    double[] cost = new double[mw.length];
    for (int t = 0; t < mw.length; t++) {
      cost[t] =
          unit.blocks().isEmpty()
              ? checkedCost(
                  unit, OutputCosts.of(unit, ledger.problem().series(), t), t, mw[t], ledger)
              : checkedBlockCost(unit, t, mw[t], ledger);
    }
    ledger.pay("solar", cost);
  }

  private static double checkedCost(Unit unit, OutputCost cost, int t, double mw, Ledger ledger) {
    double capMw = ledger.problem().capMw(unit.id());
    ledger.require(
        t,
        unit.id(),
        Limit.POWER,
        mw,
        Math.min(cost.minMw(), capMw),
        Math.min(cost.maxMw(), capMw));
    return cost.at(mw);
  }

  private static double checkedBlockCost(Solar unit, int t, double mw, Ledger ledger) {
    List<Boolean> on = ledger.interval(t).blocksOn().getOrDefault(unit.id(), List.of());
    if (on.size() != unit.blocks().size()) {
      ledger.fault(
          t,
          unit.id(),
          "blocksOn has " + on.size() + " flags for " + unit.blocks().size() + " blocks");
      return 0;
    }
    double share = OutputCosts.availableShare(unit, ledger.problem().series(), t);
    double givenMw = 0;
    double cost = 0;
    for (int i = 0; i < on.size(); i++) {
      if (on.get(i)) {
        Solar.Block block = unit.blocks().get(i);
        givenMw += share * block.ratedMw();
        cost += share * block.ratedMw() * block.directCost();
      }
    }
    ledger.require(t, unit.id(), BLOCKS, mw, givenMw, givenMw);
    ledger.require(
        t, unit.id(), Limit.POWER, mw, Double.NEGATIVE_INFINITY, ledger.problem().capMw(unit.id()));
    return cost;
  }
}
