package dev.rampline.heuristics.encoding;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The levels of a reservoir or a store, at the end of each interval, from which its limits and
 * targets can still be met. It widens the papers' rule that the last hour's discharge closes the
 * water balance: what the last hour cannot close falls to the hours before it.
 */
final class Corridor {
  private final double least;
  private final double most;
  private final double[] floor;
  private final double[] ceiling;
  private final double[] low;
  private final double[] high;

  Corridor(int intervals, double least, double most) {
    this.least = least;
    this.most = most;
    floor = new double[intervals];
    ceiling = new double[intervals];
    Arrays.fill(floor, least);
    Arrays.fill(ceiling, most);
    low = floor.clone();
    high = ceiling.clone();
  }

  /** Narrows the limits at the ends of some intervals. */
  void require(List<Integer> intervals, double atLeast, double atMost) {
    for (int t : intervals) {
      floor[t] = Math.max(least, atLeast);
      ceiling[t] = Math.min(most, atMost);
    }
  }

  /** Works back from the end, given the least and the most that each interval can add. */
  void trace(IntToDoubleFunction leastGain, IntToDoubleFunction mostGain) {
    int last = low.length - 1;
    low[last] = floor[last];
    high[last] = ceiling[last];
    for (int t = last - 1; t >= 0; t--) {
      low[t] = Bounds.clamp(low[t + 1] - mostGain.applyAsDouble(t + 1), floor[t], ceiling[t]);
      high[t] = Bounds.clamp(high[t + 1] - leastGain.applyAsDouble(t + 1), floor[t], ceiling[t]);
    }
  }

  /** The level in the corridor that is nearest to the given one. */
  double nearest(int t, double level) {
    return Bounds.clamp(level, low[t], high[t]);
  }

  /** How far a level is from what is due in its own interval. */
  double breach(int t, double level) {
    return Bounds.excess(level, floor[t], ceiling[t]);
  }
}
