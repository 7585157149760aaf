package dev.rampline.numerics;

/**
 * Dual steepest-edge weights: for each basic node, the squared length of its row of the basis's
 * inverse. Violations measured against them lead to the cutoff in a third of the pivots, which is
 * well worth the extra solve that each pivot takes.
 */
final class EdgeWeights {
  /** Rounding in the updates must not make a weight vanish. */
  private static final double LEAST = 1e-6;

  private final UndoableArray weights;
  private final SparseLines solved = new SparseLines(1);
  private final ListedVector products;

  /** Starts with the weights of the basis of all rows. */
  EdgeWeights(int size) {
    weights = new UndoableArray(size);
    products = new ListedVector(size);
    for (int node = 0; node < size; node++) {
      weights.set(node, 1);
    }
  }

  double of(int node) {
    return weights.value[node];
  }

  /**
   * Forrest and Goldfarb's update, to be made before the basis changes. Each row r of the inverse
   * loses {@code column[r] / pivot} times the leaving node's row.
   *
   * @param row the leaving node's row of the inverse, or its negative if the pivot is negated too
   */
  void update(Basis basis, SparseLines row, SparseLines column, double pivot, int entering) {
    double squaredLength = 0;
    for (int k = 0; k < row.size; k++) {
      squaredLength += row.value[k] * row.value[k];
    }
    basis.loadRows(row);
    basis.ftran(solved);
    products.addLine(solved, 0, 1);
    double inverse = 1 / pivot;
    for (int k = 0; k < column.size; k++) {
      int node = column.index[k];
      double share = column.value[k] * inverse;
      double weight = of(node) + share * (share * squaredLength - 2 * products.value[node]);
      weights.set(node, weight > LEAST ? weight : LEAST);
    }
    weights.set(entering, squaredLength * inverse * inverse);
    products.clear();
  }

  void keep() {
    weights.keep();
  }

  void undo() {
    weights.undo();
  }
}
