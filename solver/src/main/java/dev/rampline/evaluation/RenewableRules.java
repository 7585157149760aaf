package dev.rampline.evaluation;

import dev.rampline.model.Range;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import java.util.OptionalDouble;

/** The limits and cost of plants that are forecast in MW. */
final class RenewableRules extends ResourceRules<Renewable> {
  @Override
  public Class<Renewable> type() {
    return Renewable.class;
  }

  @Override
  OutputCost outputCost(Renewable unit, Series series, int t) {
    return OutputCosts.of(unit, series, t);
  }

  @Override
  public Range rangeMw(Renewable unit, Series series, int t) {
    OutputCost cost = outputCost(unit, series, t);
    return new Range(cost.minMw(), cost.maxMw());
  }

  @Override
  public OptionalDouble resourceMw(Renewable unit, Series series, int t) {
    return OptionalDouble.of(outputCost(unit, series, t).maxMw());
  }
}
