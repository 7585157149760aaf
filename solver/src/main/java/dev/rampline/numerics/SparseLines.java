package dev.rampline.numerics;

import java.util.Arrays;

/** A sparse matrix stored line by line, where a line is a row or a column. It can be refilled. */
final class SparseLines {
  private static final int FIRST_CAPACITY = 64;

  /** Line {@code k} holds the entries from {@code start[k]} up to {@code start[k + 1]}. */
  final int[] start;

  int[] index = new int[FIRST_CAPACITY];
  double[] value = new double[FIRST_CAPACITY];
  int lines;
  int size;

  SparseLines(int mostLines) {
    start = new int[mostLines + 1];
  }

  /** Adds an entry to the line that the next {@link #endLine} ends. */
  void add(int at, double entry) {
    reserve(size + 1);
    index[size] = at;
    value[size++] = entry;
  }

  void endLine() {
    start[++lines] = size;
  }

  /** Keeps only the first lines. */
  void truncate(int count) {
    lines = count;
    size = start[count];
  }

  void renumber(int[] newIndex) {
    for (int k = 0; k < size; k++) {
      index[k] = newIndex[index[k]];
    }
  }

  /** Fills all its lines from the transpose of another matrix. */
  void transpose(SparseLines other) {
    lines = start.length - 1;
    size = other.size;
    reserve(size);
    Arrays.fill(start, 0);
    for (int k = 0; k < size; k++) {
      start[other.index[k]]++;
    }
    for (int line = 0; line < lines; line++) {
      start[line + 1] += start[line];
    }
    for (int line = other.lines - 1; line >= 0; line--) {
      for (int k = other.start[line]; k < other.start[line + 1]; k++) {
        int place = --start[other.index[k]];
        index[place] = line;
        value[place] = other.value[k];
      }
    }
  }

  /** The entry at a place of a line, found by a scan. */
  double entry(int line, int at) {
    for (int k = start[line]; k < start[line + 1]; k++) {
      if (index[k] == at) {
        return value[k];
      }
    }
    return 0;
  }

  int length(int line) {
    return start[line + 1] - start[line];
  }

  private void reserve(int capacity) {
    if (capacity > index.length) {
      index = Arrays.copyOf(index, 2 * capacity);
      value = Arrays.copyOf(value, 2 * capacity);
    }
  }
}
