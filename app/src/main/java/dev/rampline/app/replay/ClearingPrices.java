package dev.rampline.app.replay;

import java.util.DoubleSummaryStatistics;

/** The clearing prices of a run's intervals. */
public record ClearingPrices(double mean, double least, double most) {
  static ClearingPrices of(DoubleSummaryStatistics prices) {
    return new ClearingPrices(prices.getAverage(), prices.getMin(), prices.getMax());
  }
}
