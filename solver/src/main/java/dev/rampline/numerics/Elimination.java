package dev.rampline.numerics;

import java.util.Arrays;

/**
 * Sparse Gaussian elimination of a square matrix. Singletons go first, since they make no fill and
 * are nearly all of a simplex basis. In the rest it takes a short column and, of the rows whose
 * entries there are large enough, the shortest.
 */
final class Elimination {
  /** A pivot's least share of the largest entry in its column: stability against fill. */
  private static final double THRESHOLD = 0.1;

  private static final double SINGULAR = 1e-11;
  private static final int FIRST_CAPACITY = 4;

  /** How many columns to compare when none is a singleton. */
  private static final int COLUMNS_COMPARED = 8;

  private static final int DONE = -1;

  private final int size;
  private final int[][] columnsOf;
  private final double[][] entriesOf;
  private final int[][] rowsOf;
  private final int[] rowLength;
  private final int[] columnLength;
  private final ListedVector shortColumns;
  private final ListedVector shortRows;
  private int firstOpenColumn;

  /** The pivot that {@link #choosePivot} found. */
  int pivotRow;

  int pivotColumn;

  Elimination(int size) {
    this.size = size;
    columnsOf = new int[size][FIRST_CAPACITY];
    entriesOf = new double[size][FIRST_CAPACITY];
    rowsOf = new int[size][FIRST_CAPACITY];
    rowLength = new int[size];
    columnLength = new int[size];
    shortColumns = new ListedVector(size);
    shortRows = new ListedVector(size);
  }

  /** Starts on the matrix made of the chosen columns. */
  void load(SparseLines columns, int[] chosen) {
    Arrays.fill(rowLength, 0);
    Arrays.fill(columnLength, 0);
    shortColumns.clear();
    shortRows.clear();
    firstOpenColumn = 0;
    for (int column = 0; column < size; column++) {
      for (int k = columns.start[chosen[column]]; k < columns.start[chosen[column] + 1]; k++) {
        insert(columns.index[k], column, columns.value[k]);
      }
    }
    for (int k = 0; k < size; k++) {
      noteIfSingle(shortColumns, columnLength, k);
      noteIfSingle(shortRows, rowLength, k);
    }
  }

  /** Chooses the next pivot; false if the matrix is singular. */
  boolean choosePivot() {
    pivotColumn = nextSingle(shortColumns, columnLength);
    pivotRow = pivotColumn == DONE ? nextSingle(shortRows, rowLength) : rowsOf[pivotColumn][0];
    if (pivotRow == DONE) {
      pivotColumn = shortColumn();
      pivotRow = stableShortRow(pivotColumn);
    } else if (pivotColumn == DONE) {
      pivotColumn = columnsOf[pivotRow][0];
    }
    return pivotRow != DONE && Math.abs(entry(pivotRow, pivotColumn)) > SINGULAR;
  }

  /** Eliminates the chosen pivot and returns it. Adds a column to L and a row to U. */
  double eliminate(SparseLines lower, SparseLines upper) {
    double pivot = take(pivotRow, pivotColumn);
    int from = upper.size;
    for (int k = 0; k < rowLength[pivotRow]; k++) {
      upper.add(columnsOf[pivotRow][k], entriesOf[pivotRow][k]);
    }
    for (int k = 0; k < columnLength[pivotColumn]; k++) {
      int row = rowsOf[pivotColumn][k];
      if (row != pivotRow) {
        double multiple = take(row, pivotColumn) / pivot;
        lower.add(row, multiple);
        for (int e = from; e < upper.size; e++) {
          add(row, upper.index[e], -multiple * upper.value[e]);
        }
        noteIfSingle(shortRows, rowLength, row);
      }
    }
    for (int e = from; e < upper.size; e++) {
      int column = upper.index[e];
      int[] rows = rowsOf[column];
      int place = find(rows, columnLength[column], pivotRow);
      rows[place] = rows[--columnLength[column]];
      noteIfSingle(shortColumns, columnLength, column);
    }
    rowLength[pivotRow] = DONE;
    columnLength[pivotColumn] = DONE;
    lower.endLine();
    upper.endLine();
    return pivot;
  }

  private int shortColumn() {
    while (columnLength[firstOpenColumn] == DONE) {
      firstOpenColumn++;
    }
    int best = firstOpenColumn;
    int compared = 0;
    for (int k = best; k < size && compared < COLUMNS_COMPARED && columnLength[best] > 2; k++) {
      if (columnLength[k] != DONE) {
        compared++;
        best = columnLength[k] < columnLength[best] ? k : best;
      }
    }
    return best;
  }

  private int stableShortRow(int column) {
    double largest = 0;
    for (int k = 0; k < columnLength[column]; k++) {
      largest = Math.max(largest, Math.abs(entry(rowsOf[column][k], column)));
    }
    int best = DONE;
    for (int k = 0; k < columnLength[column]; k++) {
      int row = rowsOf[column][k];
      if (Math.abs(entry(row, column)) >= THRESHOLD * largest
          && (best == DONE || rowLength[row] < rowLength[best])) {
        best = row;
      }
    }
    return best;
  }

  private static void noteIfSingle(ListedVector singles, int[] length, int line) {
    if (length[line] == 1) {
      singles.list(line);
    }
  }

  private static int nextSingle(ListedVector singles, int[] length) {
    while (singles.size > 0) {
      int line = singles.index[singles.size - 1];
      singles.drop(singles.size - 1);
      if (length[line] == 1) {
        return line;
      }
    }
    return DONE;
  }

  private double entry(int row, int column) {
    return entriesOf[row][find(columnsOf[row], rowLength[row], column)];
  }

  /** Removes an entry from its row, though not from its column's list, and returns it. */
  private double take(int row, int column) {
    int place = find(columnsOf[row], rowLength[row], column);
    double entry = entriesOf[row][place];
    int last = --rowLength[row];
    columnsOf[row][place] = columnsOf[row][last];
    entriesOf[row][place] = entriesOf[row][last];
    return entry;
  }

  private void add(int row, int column, double amount) {
    int place = find(columnsOf[row], rowLength[row], column);
    if (place < rowLength[row]) {
      entriesOf[row][place] += amount;
    } else {
      insert(row, column, amount);
    }
  }

  private void insert(int row, int column, double entry) {
    if (rowLength[row] == columnsOf[row].length) {
      columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * rowLength[row]);
      entriesOf[row] = Arrays.copyOf(entriesOf[row], 2 * rowLength[row]);
    }
    if (columnLength[column] == rowsOf[column].length) {
      rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * columnLength[column]);
    }
    columnsOf[row][rowLength[row]] = column;
    entriesOf[row][rowLength[row]++] = entry;
    rowsOf[column][columnLength[column]++] = row;
  }

  /** The place of an item in a list, or the list's length if it is not there. */
  private static int find(int[] list, int length, int item) {
    int place = 0;
    while (place < length && list[place] != item) {
      place++;
    }
    return place;
  }
}
