package dev.rampline.dispatch.commitment.annealing;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The prices of shortfalls that steer a search. They begin low, so that it can pass through
 * commitments that fall short, and rise towards the true ones in each interval where it stays
 * short.
 */
final class ShortfallPrices {
  /** In typical prices. */
  private static final double FIRST = 3;

  private static final double LEAST = 0.1;

  private static final double GROWTH = 1.1;
  private static final double DECAY = 0.998;

  private final double typicalPrice;
  private final double most;
  private final double[] prices;

  ShortfallPrices(int length, double typicalPrice, double most) {
    this.typicalPrice = typicalPrice;
    this.most = most;
    prices = new double[length];
    forgive();
  }

  void forgive() {
    Arrays.fill(prices, FIRST * typicalPrice);
  }

  void stopForgiving() {
    Arrays.fill(prices, most);
  }

  void adapt(BitSet fallingShort) {
    for (int t = 0; t < prices.length; t++) {
      prices[t] =
          fallingShort.get(t)
              ? Math.min(most, GROWTH * prices[t])
              : Math.max(LEAST * typicalPrice, DECAY * prices[t]);
    }
  }

  double of(int t, double truePrice) {
    return prices[t] < truePrice ? prices[t] : truePrice;
  }
}
