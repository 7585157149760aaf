package dev.rampline.numerics;

/** A vector that lists the places written to, so that a pass over it costs only what it holds. */
final class ListedVector {
  final double[] value;
  final int[] index;
  int size;

  /** 1 or 0: a number, so that listing takes no branch for the processor to mispredict. */
  private final byte[] listed;

  ListedVector(int length) {
    value = new double[length];
    index = new int[length + 1];
    listed = new byte[length];
  }

  void list(int at) {
    index[size] = at;
    size += 1 - listed[at];
    listed[at] = 1;
  }

  void add(int at, double amount) {
    list(at);
    value[at] += amount;
  }

  /** Adds a multiple of a line of a matrix. */
  void addLine(SparseLines matrix, int line, double multiple) {
    int[] places = matrix.index;
    double[] entries = matrix.value;
    int count = size;
    for (int k = matrix.start[line], end = matrix.start[line + 1]; k < end; k++) {
      int at = places[k];
      index[count] = at;
      count += 1 - listed[at];
      listed[at] = 1;
      value[at] += multiple * entries[k];
    }
    size = count;
  }

  /** Drops the {@code k}th listed place. The last one takes its turn in the list. */
  void drop(int k) {
    value[index[k]] = 0;
    listed[index[k]] = 0;
    index[k] = index[--size];
  }

  /** Empties the list and leaves the values. */
  void unlist() {
    for (int k = 0; k < size; k++) {
      listed[index[k]] = 0;
    }
    size = 0;
  }

  void clear() {
    for (int k = 0; k < size; k++) {
      value[index[k]] = 0;
      listed[index[k]] = 0;
    }
    size = 0;
  }
}
