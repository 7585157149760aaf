package dev.rampline.numerics;

import java.util.Arrays;

/** A growing list of matrix entries. Entries at the same place add up. */
final class Entries {
  int[] row = new int[256];
  int[] column = new int[256];
  double[] value = new double[256];
  int size;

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
