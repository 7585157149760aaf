package dev.rampline.numerics;

import static dev.rampline.numerics.OrderedVector.NEGLIGIBLE;
import static dev.rampline.numerics.OrderedVector.WORD_SHIFT;

import java.util.Arrays;

/** A triangular matrix whose solves cost about what the nonzeros of their results do. */
final class Triangle {
  /** The entries off the diagonal, by column. Call {@link #prepare} after changing them. */
  final SparseLines columns;

  private final double[] inverseDiagonal;

  /** A bit for each column that is not the identity's. A solve passes over the rest. */
  private final long[] acting;

  Triangle(double[] inverseDiagonal) {
    this.inverseDiagonal = inverseDiagonal;
    columns = new SparseLines(inverseDiagonal.length);
    acting = new long[OrderedVector.words(inverseDiagonal.length)];
  }

  void prepare() {
    Arrays.fill(acting, 0);
    for (int k = 0; k < inverseDiagonal.length; k++) {
      if (columns.length(k) > 0 || inverseDiagonal[k] != 1) {
        acting[k >> WORD_SHIFT] |= 1L << k;
      }
    }
  }

  /** Solves in place with a lower triangle, and returns the work. */
  int solveForward(OrderedVector vector) {
    int work = 0;
    for (int word = 0; word < acting.length; word++) {
      long left = acting[word];
      while ((vector.written[word] & left) != 0) {
        int bit = Long.numberOfTrailingZeros(vector.written[word] & left);
        left ^= 1L << bit;
        work += eliminate(vector, (word << WORD_SHIFT) + bit);
      }
    }
    return work;
  }

  /** Solves in place with an upper triangle, and returns the work. */
  int solveBackward(OrderedVector vector) {
    int work = 0;
    for (int word = acting.length - 1; word >= 0; word--) {
      long left = acting[word];
      while ((vector.written[word] & left) != 0) {
        int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(vector.written[word] & left);
        left ^= 1L << bit;
        work += eliminate(vector, (word << WORD_SHIFT) + bit);
      }
    }
    return work;
  }

  private int eliminate(OrderedVector vector, int column) {
    double solved = vector.value[column] * inverseDiagonal[column];
    vector.value[column] = solved;
    return Math.abs(solved) > NEGLIGIBLE ? 1 + vector.subtractLine(columns, column, solved) : 1;
  }
}
