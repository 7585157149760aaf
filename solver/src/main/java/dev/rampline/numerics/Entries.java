package dev.rampline.numerics;

import java.util.Arrays;

/** A growing list of matrix entries. Entries at the same place add up. */
final class Entries {
  private static final int LEAST_CAPACITY = 256;

  int[] row;
  int[] column;
  double[] value;
  int size;

  Entries() {
    this(0);
  }

  Entries(int expectedSize) {
    row = new int[Math.max(LEAST_CAPACITY, expectedSize)];
    column = new int[row.length];
    value = new double[row.length];
  }

  void add(int i, int j, double entry) {
    if (size == row.length) {
      row = Arrays.copyOf(row, 2 * size);
      column = Arrays.copyOf(column, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    row[size] = i;
    column[size] = j;
    value[size++] = entry;
  }
}
