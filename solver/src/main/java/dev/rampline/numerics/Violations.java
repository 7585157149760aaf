package dev.rampline.numerics;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The basic nodes that are outside their bounds, from which the next to leave is chosen. */
final class Violations {
  static final int NONE = -1;

  /** Comparing more would make a cold solve quadratic, and saves few pivots. */
  private static final int MOST_COMPARED = 48;

  final EdgeWeights weights;

  private final BoxedBounds bounds;
  private final double[] values;

  /** Lists every violated node, and some that no longer are. */
  private final ListedVector suspects;

  private int[] kept = new int[0];
  private long work;

  Violations(BoxedBounds bounds, double[] values) {
    this.bounds = bounds;
    this.values = values;
    weights = new EdgeWeights(values.length);
    suspects = new ListedVector(values.length);
  }

  /** To be called when a basic node's value or bounds have changed. */
  void check(int node) {
    if (isViolated(node)) {
      suspects.list(node);
    }
  }

  /** The steepest of the violations noted last, or {@link #NONE} if all are within bounds. */
  int worst() {
    int worst = NONE;
    double largest = 0;
    int compared = 0;
    for (int k = suspects.size - 1; k >= 0 && compared < MOST_COMPARED; k--) {
      int node = suspects.index[k];
      if (isViolated(node)) {
        compared++;
        double excess = excess(node);
        double steepness = excess * excess / weights.of(node);
        if (worst == NONE || steepness > largest) {
          largest = steepness;
          worst = node;
        }
      } else {
        suspects.drop(k);
      }
    }
    work += compared;
    return worst;
  }

  /** A violated node chosen by a hash of the given number, or {@link #NONE}. It ends cycles. */
  int any(int number) {
    int worst = worst();
    if (worst == NONE) {
      return NONE;
    }
    int node = suspects.index[new SplittableRandom(number).nextInt(suspects.size)];
    return isViolated(node) ? node : worst;
  }

  void keep() {
    weights.keep();
    kept = Arrays.copyOf(suspects.index, suspects.size);
  }

  void undo() {
    weights.undo();
    suspects.unlist();
    for (int node : kept) {
      suspects.list(node);
    }
  }

  long work() {
    return work;
  }

  private boolean isViolated(int node) {
    return values[node] < bounds.min[node] - BoxedBounds.TOLERANCE
        || values[node] > bounds.max[node] + BoxedBounds.TOLERANCE;
  }

  private double excess(int node) {
    return values[node] < bounds.min[node]
        ? bounds.min[node] - values[node]
        : values[node] - bounds.max[node];
  }
}
