package dev.rampline.evaluation.ac;

/**
 * A bus-by-bus matrix of 2×2 blocks, factorised in place. The diagonal blocks are the pivots, so
 * the pattern never changes and nothing is allocated. Vectors hold two numbers for each bus.
 */
final class BlockLu {
  private final BusPattern pattern;
  private final double[] blocks;
  private final int[] placeOfColumn;

  BlockLu(BusPattern pattern) {
    this.pattern = pattern;
    blocks = new double[4 * pattern.column.length];
    placeOfColumn = new int[pattern.order.length];
  }

  /** Sets an entry of the pattern to the block with the rows (a, b) and (c, d). */
  void set(int entry, double a, double b, double c, double d) {
    blocks[4 * entry] = a;
    blocks[4 * entry + 1] = b;
    blocks[4 * entry + 2] = c;
    blocks[4 * entry + 3] = d;
  }

  /** Makes one of a bus's two equations, 0 or 1, say that its unknown equals the right side. */
  void pin(int bus, int equation) {
    for (int entry = pattern.rowStart[bus]; entry < pattern.rowStart[bus + 1]; entry++) {
      blocks[4 * entry + 2 * equation] = 0;
      blocks[4 * entry + 2 * equation + 1] = 0;
    }
    blocks[4 * pattern.diagonal[bus] + 3 * equation] = 1;
  }

  /** Leaves L below the diagonal, U above it and the inverses of U's pivots on it. */
  void factorise() {
    for (int bus : pattern.order) {
      for (int entry = pattern.rowStart[bus]; entry < pattern.rowStart[bus + 1]; entry++) {
        placeOfColumn[pattern.column[entry]] = 4 * entry;
      }
      for (int entry = pattern.rowStart[bus]; entry < pattern.diagonal[bus]; entry++) {
        eliminate(entry, pattern.column[entry]);
      }
      invert(pattern.diagonal[bus]);
    }
  }

  /** Overwrites the right side with the solution, which is not finite if a pivot was singular. */
  void solve(double[] x) {
    for (int bus : pattern.order) {
      subtractProducts(x, bus, pattern.rowStart[bus], pattern.diagonal[bus]);
    }
    for (int k = pattern.order.length - 1; k >= 0; k--) {
      int bus = pattern.order[k];
      subtractProducts(x, bus, pattern.diagonal[bus] + 1, pattern.rowStart[bus + 1]);
      int pivot = 4 * pattern.diagonal[bus];
      double first = x[2 * bus];
      double second = x[2 * bus + 1];
      x[2 * bus] = blocks[pivot] * first + blocks[pivot + 1] * second;
      x[2 * bus + 1] = blocks[pivot + 2] * first + blocks[pivot + 3] * second;
    }
  }

  private void eliminate(int entry, int earlier) {
    double[] m = blocks;
    int at = 4 * entry;
    int pivot = 4 * pattern.diagonal[earlier];
    double a = m[at] * m[pivot] + m[at + 1] * m[pivot + 2];
    double b = m[at] * m[pivot + 1] + m[at + 1] * m[pivot + 3];
    double c = m[at + 2] * m[pivot] + m[at + 3] * m[pivot + 2];
    double d = m[at + 2] * m[pivot + 1] + m[at + 3] * m[pivot + 3];
    set(entry, a, b, c, d);
    for (int u = pattern.diagonal[earlier] + 1; u < pattern.rowStart[earlier + 1]; u++) {
      int source = 4 * u;
      int target = placeOfColumn[pattern.column[u]];
      m[target] -= a * m[source] + b * m[source + 2];
      m[target + 1] -= a * m[source + 1] + b * m[source + 3];
      m[target + 2] -= c * m[source] + d * m[source + 2];
      m[target + 3] -= c * m[source + 1] + d * m[source + 3];
    }
  }

  private void invert(int entry) {
    double a = blocks[4 * entry];
    double b = blocks[4 * entry + 1];
    double c = blocks[4 * entry + 2];
    double d = blocks[4 * entry + 3];
    double scale = 1 / (a * d - b * c);
    set(entry, d * scale, -b * scale, -c * scale, a * scale);
  }

  private void subtractProducts(double[] x, int bus, int firstEntry, int endEntry) {
    double first = x[2 * bus];
    double second = x[2 * bus + 1];
    for (int entry = firstEntry; entry < endEntry; entry++) {
      int other = 2 * pattern.column[entry];
      first -= blocks[4 * entry] * x[other] + blocks[4 * entry + 1] * x[other + 1];
      second -= blocks[4 * entry + 2] * x[other] + blocks[4 * entry + 3] * x[other + 1];
    }
    x[2 * bus] = first;
    x[2 * bus + 1] = second;
  }
}
