package dev.rampline.numerics;

import static dev.rampline.numerics.OrderedVector.NEGLIGIBLE;

import java.util.Arrays;

/**
 * The changes to a factored basis, in product form: one eta matrix for each exchanged column. They
 * never alter the factors, so dropping the latest ones undoes them.
 */
final class EtaFile {
  private static final int NONE = -1;

  private final SparseLines columns;
  private final int[] position;
  private final double[] inversePivot;
  private final double[] products;

  /** The entries are also linked by position, newest first, so that a btran skips its zeros. */
  private final int[] newestAt;

  private int[] older = new int[0];
  private int[] etaOf = new int[0];

  EtaFile(int rows, int capacity) {
    columns = new SparseLines(capacity);
    position = new int[capacity];
    inversePivot = new double[capacity];
    products = new double[capacity];
    newestAt = new int[rows];
    Arrays.fill(newestAt, NONE);
  }

  int count() {
    return columns.lines;
  }

  int position(int eta) {
    return position[eta];
  }

  /** Puts a solved column, given by node, in the place of the basis's column at a position. */
  void add(int at, SparseLines column, int[] positionOf) {
    int eta = count();
    if (columns.size + column.size > older.length) {
      older = Arrays.copyOf(older, 2 * (columns.size + column.size));
      etaOf = Arrays.copyOf(etaOf, older.length);
    }
    position[eta] = at;
    for (int k = 0; k < column.size; k++) {
      int place = positionOf[column.index[k]];
      if (place == at) {
        inversePivot[eta] = 1 / column.value[k];
      } else {
        older[columns.size] = newestAt[place];
        etaOf[columns.size] = eta;
        newestAt[place] = columns.size;
        columns.add(place, column.value[k]);
      }
    }
    columns.endLine();
  }

  void truncate(int count) {
    for (int k = columns.size - 1; k >= columns.start[count]; k--) {
      newestAt[columns.index[k]] = older[k];
    }
    columns.truncate(count);
  }

  /** Applies the inverses, oldest first, and returns the work. */
  int ftran(OrderedVector vector) {
    int work = count();
    for (int eta = 0; eta < count(); eta++) {
      if (Math.abs(vector.value[position[eta]]) > NEGLIGIBLE) {
        double solved = vector.value[position[eta]] * inversePivot[eta];
        vector.value[position[eta]] = solved;
        work += vector.subtractLine(columns, eta, solved);
      }
    }
    return work;
  }

  /** Adds to the vector for {@link #btran} and to its products with the etas; returns the work. */
  int load(OrderedVector vector, int at, double amount) {
    vector.add(at, amount);
    int work = 0;
    for (int k = newestAt[at]; k != NONE; k = older[k]) {
      products[etaOf[k]] += amount * columns.value[k];
      work++;
    }
    return work;
  }

  /** Applies the transposed inverses, newest first, to a loaded vector, and returns the work. */
  int btran(OrderedVector vector) {
    int work = count();
    for (int eta = count() - 1; eta >= 0; eta--) {
      double before = vector.value[position[eta]];
      double change = (before - products[eta]) * inversePivot[eta] - before;
      if (Math.abs(change) > NEGLIGIBLE) {
        work += load(vector, position[eta], change);
      }
    }
    Arrays.fill(products, 0, count(), 0);
    return work;
  }
}
