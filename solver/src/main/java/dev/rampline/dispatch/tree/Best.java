package dev.rampline.dispatch.tree;

import org.jspecify.annotations.Nullable;

/** The best solution that a search of choices has found, which all its trees share. */
final class Best {
  /** A gain below this is not worth looking for. */
  final double tolerance;

  private double cost = Double.POSITIVE_INFINITY;
  private double ceiling = Double.POSITIVE_INFINITY;

  /** The choices that it makes. */
  @Nullable Hold made;

  Best(double tolerance) {
    this.tolerance = tolerance;
  }

  boolean exists() {
    return cost < Double.POSITIVE_INFINITY;
  }

  double cost() {
    return cost;
  }

  /** What a branch must be able to beat. */
  double cutoff() {
    return Math.min(ceiling, cost - tolerance);
  }

  /** From now on, only a solution that gains this much on the present one is wanted. */
  void demand(double gain) {
    ceiling = cost - gain;
  }

  void take(double value, Relaxation relaxation) {
    cost = value;

    made = relaxation.made();
  }
}
