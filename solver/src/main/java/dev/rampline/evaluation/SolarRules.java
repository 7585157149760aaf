package dev.rampline.evaluation;

import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import java.util.List;
import java.util.OptionalDouble;

/** The limits and cost of solar plants. */
final class SolarRules extends ResourceRules<Solar> {
  private static final Limit BLOCKS =
      Limit.named("power below what its blocks give", "power above what its blocks give", "MW");

  @Override
  public Class<Solar> type() {
    return Solar.class;
  }

  @Override
  OutputCost outputCost(Solar unit, Series series, int t) {
    return OutputCosts.of(unit, series, t);
  }

  @Override
  public OptionalDouble resourceMw(Solar unit, Series series, int t) {
    double ratedMw =
        unit.blocks().isEmpty()
            ? unit.ratedMw()
            : unit.blocks().stream().mapToDouble(Solar.Block::ratedMw).sum();
    return OptionalDouble.of(ratedMw * OutputCosts.availableShare(unit, series, t));
  }

  @Override
  double checkedCost(Solar unit, int t, double mw, Ledger ledger) {
    return unit.blocks().isEmpty()
        ? super.checkedCost(unit, t, mw, ledger)
        : checkedBlockCost(unit, t, mw, ledger);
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
        t,
        unit.id(),
        Limit.POWER,
        mw,
        Double.NEGATIVE_INFINITY,
        ledger.problem().capMw(unit.id(), t));
    return cost;
  }
}
