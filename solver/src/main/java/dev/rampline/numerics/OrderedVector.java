package dev.rampline.numerics;

/**
 * A vector with a bit for each place written to. A triangular solve can then visit the nonzeros in
 * order, 64 places at a glance, without sorting them or searching a graph.
 */
final class OrderedVector {
  /** In a scaled program, a smaller entry is what rounding left of a zero. */
  static final double NEGLIGIBLE = 1e-14;

  /** A place shifted right by this is the number of its word of bits. */
  static final int WORD_SHIFT = 6;

  final double[] value;
  final long[] written;

  OrderedVector(int length) {
    value = new double[length];
    written = new long[words(length)];
  }

  static int words(int length) {
    return (length + Long.SIZE - 1) >> WORD_SHIFT;
  }

  void add(int at, double amount) {
    value[at] += amount;
    written[at >> WORD_SHIFT] |= 1L << at;
  }

  /** Subtracts a multiple of a line of a matrix, and returns the multiplications that took. */
  int subtractLine(SparseLines matrix, int line, double multiple) {
    int from = matrix.start[line];
    int to = matrix.start[line + 1];
    for (int k = from; k < to; k++) {
      add(matrix.index[k], -multiple * matrix.value[k]);
    }
    return to - from;
  }

  /** Moves the nonzeros to a matrix as its only line, renumbered, and leaves this vector zero. */
  void drainTo(SparseLines out, int[] newIndex) {
    out.truncate(0);
    for (int word = 0; word < written.length; word++) {
      for (long bits = written[word]; bits != 0; bits &= bits - 1) {
        int at = (word << WORD_SHIFT) + Long.numberOfTrailingZeros(bits);
        if (Math.abs(value[at]) > NEGLIGIBLE) {
          out.add(newIndex[at], value[at]);
        }
        value[at] = 0;
      }
      written[word] = 0;
    }
    out.endLine();
  }
}
