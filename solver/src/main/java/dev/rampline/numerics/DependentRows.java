package dev.rampline.numerics;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Finds the binding rows whose multipliers the free variables do not determine. Those are the rows
 * of the null space of Jᵀ, which inverse iteration on J·Jᵀ + ε picks out of any starting vector.
 */
final class DependentRows {
  /** Less would drown in the rounding of the pivots; more takes long chains of rows for loose. */
  private static final double EPSILON = 1e-7;

  private static final int ITERATIONS = 3;

  /** The part of its starting value that a dependent row has left after those. */
  private static final double LEFT = 1e-5;

  /** The part that it keeps in the last one. A large network's rows fade too, but slowly. */
  private static final double KEPT = 0.9;

  private DependentRows() {}

  /** Uses up the system's factorisation. */
  static BitSet of(OptimalFace face, NewtonSystem system) {
    int size = face.force.length;
    boolean[] isRow = face.program.isRow;
    double[] diagonal = new double[size];
    double[] inPlay = new double[size];
    double[] vector = new double[size];
    SplittableRandom random = new SplittableRandom(size);
    for (int node = 0; node < size; node++) {
      double curvature = face.scales.curvature(node);
      diagonal[node] = isRow[node] ? -EPSILON / curvature : curvature;
      inPlay[node] = isRow[node] == face.isBound(node) ? 1 : 0;
      vector[node] = inPlay[node] * random.nextDouble(1, 2) / face.scales.of[node];
    }
    BitSet dependent = new BitSet();
    if (system.factorWithoutHessian(diagonal, inPlay) < 0) {
      return dependent;
    }
    double[] before = new double[size];
    for (int pass = 0; pass < ITERATIONS; pass++) {
      System.arraycopy(vector, 0, before, 0, size);
      for (int node = 0; node < size; node++) {
        vector[node] *= isRow[node] ? diagonal[node] : 0;
      }
      system.solve(vector);
    }
    for (int node = 0; node < size; node++) {
      double left = Math.abs(vector[node]);
      dependent.set(
          node,
          isRow[node]
              && left * face.scales.of[node] > LEFT
              && left > KEPT * Math.abs(before[node]));
    }
    return dependent;
  }
}
