package dev.rampline.numerics;

import java.util.function.BooleanSupplier;

/**
 * L·D·Lᵀ of a dense symmetric matrix, without pivoting. Every row has the full length, because the
 * JIT vectorises a loop only if it reads and writes all its arrays at one index.
 */
final class DenseLdl {
  /** An update below this share of a diagonal entry is left out, long before it is subnormal. */
  private static final double NEGLIGIBLE = 1e-40;

  /** Updates made in one pass over a row. */
  private static final int BATCH = 4;

  /** The matrix on and above its diagonal, which {@link #factor} replaces with D·Lᵀ. */
  final double[][] upper;

  private final BooleanSupplier timeIsUp;
  private final int size;
  private final double[] inversePivot;
  private final int[] source;
  private final double[] multiple;

  DenseLdl(int size, BooleanSupplier timeIsUp) {
    this.size = size;
    this.timeIsUp = timeIsUp;
    upper = new double[size][size];
    inversePivot = new double[size];
    source = new int[size];
    multiple = new double[size];
  }

  /** Returns the number of negative pivots, or −1. */
  int factor() {
    int negative = 0;
    for (int i = 0; i < size; i++) {
      OutOfTime.checkAt(i + 1, timeIsUp);
      int count = findUpdates(i);
      int k = 0;
      for (; k + BATCH <= count; k += BATCH) {
        subtractBatch(upper[i], i, k);
      }
      for (; k < count; k++) {
        subtract(upper[i], i, multiple[k], upper[source[k]]);
      }
      double pivot = upper[i][i];
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return -1;
      }
      negative += pivot < 0 ? 1 : 0;
      inversePivot[i] = 1 / pivot;
    }
    return negative;
  }

  /** Lists the earlier rows that change row {@code i}, and returns their number. */
  private int findUpdates(int i) {
    double least = NEGLIGIBLE * Math.abs(upper[i][i]);
    int count = 0;
    for (int k = 0; k < i; k++) {
      double entry = upper[k][i];
      multiple[count] = entry * inversePivot[k];
      source[count] = k;
      count += Math.abs(multiple[count] * entry) <= least ? 0 : 1;
    }
    return count;
  }

  private void subtractBatch(double[] row, int from, int first) {
    double[] a = upper[source[first]];
    double[] b = upper[source[first + 1]];
    double[] c = upper[source[first + 2]];
    double[] d = upper[source[first + 3]];
    double ofA = multiple[first];
    double ofB = multiple[first + 1];
    double ofC = multiple[first + 2];
    double ofD = multiple[first + 3];
    for (int j = from; j < row.length; j++) {
      row[j] -= (ofA * a[j] + ofB * b[j]) + (ofC * c[j] + ofD * d[j]);
    }
  }

  private static void subtract(double[] row, int from, double times, double[] other) {
    for (int j = from; j < row.length; j++) {
      row[j] -= times * other[j];
    }
  }

  /** Overwrites a right-hand side with its solution. */
  void solve(double[] x) {
    for (int i = 0; i < size; i++) {
      subtract(x, i + 1, x[i] * inversePivot[i], upper[i]);
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = upper[i];
      double entry = x[i];
      for (int j = size - 1; j > i; j--) {
        entry -= row[j] * x[j];
      }
      x[i] = entry * inversePivot[i];
    }
  }
}
