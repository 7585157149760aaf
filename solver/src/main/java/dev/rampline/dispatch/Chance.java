package dev.rampline.dispatch;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The search's source of variety. A plain one makes every choice the likeliest way. */
final class Chance {
  static final Chance PLAIN = new Chance(null);

  private final @Nullable SplittableRandom random;

  private Chance(@Nullable SplittableRandom random) {
    this.random = random;
  }

  static Chance seeded(long seed) {
    return new Chance(new SplittableRandom(seed));
  }

  double between(double low, double high) {
    return low + (high - low) * (random == null ? 0.5 : random.nextDouble());
  }

  double gaussian() {
    return random == null ? 0 : random.nextGaussian();
  }

  int below(int limit) {
    return random == null ? 0 : random.nextInt(limit);
  }

  boolean happens(double probability) {
    return random != null && random.nextDouble() < probability;
  }
}
