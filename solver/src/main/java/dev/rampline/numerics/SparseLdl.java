package dev.rampline.numerics;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * L·D·Lᵀ of a sparse symmetric matrix, without pivoting, for many matrices of one pattern.
 *
 * <p>EJML supplies the storage and the elimination tree. Its own factorisations do not fit:
 * Cholesky needs a definite matrix, and LU neither uses the symmetry nor counts negative pivots.
 * The last columns, where L is full, are left to a {@link DenseLdl}.
 */
final class SparseLdl {
  /** A smaller full block is too short for vector instructions to help. */
  private static final int LEAST_DENSE = 32;

  private final BooleanSupplier timeIsUp;
  private final int size;
  private final DMatrixSparseCSC upper;

  /** L by columns, without its unit diagonal. */
  private final int[] columnStart;

  private final int[] rowOf;
  private final double[] factor;

  /** L's pattern by rows, each in an order that respects the elimination tree. */
  private final int[] rowStart;

  private final int[] columnOf;
  private final double[] inversePivot;
  private final double[] work;
  private final int[] filled;

  /** The columns before the full block. */
  private final int sparse;

  private final DenseLdl dense;
  private final double[] tail;
  private long operations;

  /** Analyses a pattern, given by the entries above the diagonal. */
  SparseLdl(DMatrixSparseCSC upper, BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
    this.upper = upper;
    size = upper.numCols;
    inversePivot = new double[size];
    work = new double[size];
    filled = new int[size];
    rowStart = new int[size + 1];
    columnOf = rowPatterns();
    columnStart = new int[size + 1];
    for (int k = 0; k < rowStart[size]; k++) {
      columnStart[columnOf[k] + 1]++;
    }
    for (int j = 0; j < size; j++) {
      operations += (long) columnStart[j + 1] * (columnStart[j + 1] + 1) / 2;
      columnStart[j + 1] += columnStart[j];
    }
    sparse = size - fullColumns();
    dense = new DenseLdl(size - sparse, timeIsUp);
    tail = new double[size - sparse];
    rowOf = new int[columnStart[sparse]];
    factor = new double[columnStart[sparse]];
    listSparseColumns();
  }

  private int fullColumns() {
    int count = 0;
    while (count < size && columnStart[size - count] - columnStart[size - count - 1] == count) {
      count++;
    }
    return count < LEAST_DENSE ? 0 : count;
  }

  /** Fills {@link #rowOf}, and drops the full block from the rows' patterns. */
  private void listSparseColumns() {
    System.arraycopy(columnStart, 0, filled, 0, size);
    for (int i = 0, k = 0, kept = 0; i < size; i++) {
      OutOfTime.checkAt(i, timeIsUp);
      for (; k < rowStart[i + 1]; k++) {
        if (columnOf[k] < sparse) {
          rowOf[filled[columnOf[k]]++] = i;
          columnOf[kept++] = columnOf[k];
        }
      }
      rowStart[i + 1] = kept;
    }
  }

  private int[] rowPatterns() {
    int[] parent = new int[size];
    TriangularSolver_DSCC.eliminationTree(upper, false, parent, null);
    int[] columns = new int[4 * size];
    int[] reachedBy = new int[size];
    int[] stack = new int[size];
    Arrays.fill(reachedBy, -1);
    for (int i = 0; i < size; i++) {
      OutOfTime.checkAt(i, timeIsUp);
      int top = size;
      reachedBy[i] = i;
      for (int k = upper.col_idx[i]; k < upper.col_idx[i + 1]; k++) {
        int length = 0;
        for (int j = upper.nz_rows[k]; reachedBy[j] != i; j = parent[j]) {
          reachedBy[j] = i;
          stack[length++] = j;
        }
        while (length > 0) {
          stack[--top] = stack[--length];
        }
      }
      rowStart[i + 1] = rowStart[i] + size - top;
      if (rowStart[i + 1] > columns.length) {
        columns = Arrays.copyOf(columns, 2 * rowStart[i + 1]);
      }
      System.arraycopy(stack, top, columns, rowStart[i], size - top);
    }
    return columns;
  }

  /** The multiplications in one factorisation. */
  long operations() {
    return operations;
  }

  /** Factors the pattern's current values. Returns the number of negative pivots, or −1. */
  int factor(double[] diagonal) {
    System.arraycopy(columnStart, 0, filled, 0, size);
    int negative = 0;
    for (int i = 0; i < size; i++) {
      OutOfTime.checkAt(i, timeIsUp);
      for (int k = upper.col_idx[i]; k < upper.col_idx[i + 1]; k++) {
        work[upper.nz_rows[k]] += upper.nz_values[k];
      }
      double pivot = diagonal[i];
      for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
        int j = columnOf[k];
        double entry = work[j];
        work[j] = 0;
        int end = filled[j]++;
        // Nodes that are out of play leave whole columns of zeros.
        for (int p = entry == 0 ? end : columnStart[j]; p < end; p++) {
          work[rowOf[p]] -= factor[p] * entry;
        }
        factor[end] = entry * inversePivot[j];
        pivot -= factor[end] * entry;
      }
      if (i >= sparse) {
        moveToDense(i - sparse, pivot);
        continue;
      }
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return -1;
      }
      negative += pivot < 0 ? 1 : 0;
      inversePivot[i] = 1 / pivot;
    }
    int inDense = dense.factor();
    return inDense < 0 ? -1 : negative + inDense;
  }

  /** Hands over what the sparse columns have left of a row of the full block. */
  private void moveToDense(int i, double diagonal) {
    for (int j = 0; j < i; j++) {
      dense.upper[j][i] = work[sparse + j];
      work[sparse + j] = 0;
    }
    dense.upper[i][i] = diagonal;
  }

  /** Overwrites a right-hand side with its solution. */
  void solve(double[] x) {
    for (int j = 0; j < sparse; j++) {
      double entry = x[j];
      for (int p = columnStart[j]; p < columnStart[j + 1]; p++) {
        x[rowOf[p]] -= factor[p] * entry;
      }
    }
    System.arraycopy(x, sparse, tail, 0, tail.length);
    dense.solve(tail);
    System.arraycopy(tail, 0, x, sparse, tail.length);
    for (int j = sparse - 1; j >= 0; j--) {
      double entry = x[j] * inversePivot[j];
      for (int p = columnStart[j]; p < columnStart[j + 1]; p++) {
        entry -= factor[p] * x[rowOf[p]];
      }
      x[j] = entry;
    }
  }
}
