package dev.rampline.dispatch.search;

import dev.rampline.dispatch.steps.ResidualDemand;

/** The residual demand at the relaxed optimum, and the prices at which the steps best meet it. */
final class StepPrices {
  final ResidualDemand residual;
  final double[] prices;

  StepPrices(ResidualDemand residual, double[] prices) {
    this.residual = residual;
    this.prices = prices;
  }
}
