package dev.rampline.dispatch.support;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The search's source of variety. A plain one makes every choice the likeliest way. */
public final class Chance {
  public static final Chance PLAIN = new Chance(null);

  private final @Nullable SplittableRandom random;

  private Chance(@Nullable SplittableRandom random) {
    this.random = random;
  }

  public static Chance seeded(long seed) {
    return new Chance(new SplittableRandom(seed));
  }

  public double between(double low, double high) {
    return low + (high - low) * (random == null ? 0.5 : random.nextDouble());
  }

  public double gaussian() {
    return random == null ? 0 : random.nextGaussian();
  }

  public double exponential() {
    return random == null ? 1 : random.nextExponential();
  }

  /** The numbers below {@code size}, shuffled. */
  public int[] permutation(int size) {
    int[] order = new int[size];
    for (int k = 0; k < size; k++) {
      int other = below(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    return order;
  }

  public int below(int limit) {
    return random == null ? 0 : (int) (((random.nextLong() >>> 33) * limit) >>> 31);
  }

  /** An index, drawn in proportion to its weight. */
  public int weighted(double[] weights) {
    double left = between(0, Arrays.stream(weights).sum());
    int index = 0;
    while (index < weights.length - 1 && left >= weights[index]) {
      left -= weights[index++];
    }
    return index;
  }

  public boolean happens(double probability) {
    return random != null && random.nextDouble() < probability;
  }
}
