package dev.rampline.app.matpower;

import dev.rampline.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A table of numbers, or a single one. Rows and columns count from 1. */
record Matrix(List<MatrixRow> rows) {
  static Matrix of(double value) {
    return new Matrix(List.of(new MatrixRow(0, value)));
  }

  int width() {
    return rows.isEmpty() ? 0 : rows.get(0).width();
  }

  long size() {
    return (long) rows.size() * width();
  }

  boolean isScalar() {
    return size() == 1;
  }

  double scalar() {
    return rows.get(0).cell(1);
  }

  Matrix map(DoubleUnaryOperator function) {
    List<MatrixRow> mapped = new ArrayList<>();
    for (MatrixRow row : rows) {
      double[] cells = new double[row.width()];
      Arrays.setAll(cells, k -> function.applyAsDouble(row.cell(k + 1)));
      mapped.add(new MatrixRow(row.line(), cells));
    }
    return new Matrix(mapped);
  }

  /** The cells, row by row, as row or column numbers. */
  int[] indices() {
    return rows.stream()
        .flatMapToDouble(row -> IntStream.rangeClosed(1, row.width()).mapToDouble(row::cell))
        .mapToInt(value -> value == (int) value ? (int) value : 0)
        .toArray();
  }

  /** Some rows and columns of a matrix. */
  static final class Slice {
    private final Matrix whole;
    private final int[] rowNumbers;
    private final int[] columns;

    Slice(Matrix whole, int[] rowNumbers, int[] columns, int line) {
      int narrowest = whole.rows.stream().mapToInt(MatrixRow::width).min().orElse(0);
      if (Arrays.stream(rowNumbers).anyMatch(row -> row < 1 || row > whole.rows.size())
          || Arrays.stream(columns).anyMatch(column -> column < 1 || column > narrowest)) {
        throw new BadInputException("line " + line + ": an index lies outside its table");
      }
      this.whole = whole;
      this.rowNumbers = rowNumbers;
      this.columns = columns;
    }

    long size() {
      return (long) rowNumbers.length * columns.length;
    }

    Matrix read() {
      List<MatrixRow> picked = new ArrayList<>();
      for (int number : rowNumbers) {
        MatrixRow row = whole.rows.get(number - 1);
        picked.add(
            new MatrixRow(row.line(), Arrays.stream(columns).mapToDouble(row::cell).toArray()));
      }
      return new Matrix(picked);
    }

    boolean fits(Matrix value) {
      return value.isScalar()
          || (value.rows.size() == rowNumbers.length
              && value.rows.stream().allMatch(row -> row.width() == columns.length));
    }

    /** The whole matrix, with a value that {@link #fits} in place of this slice. */
    Matrix replacedBy(Matrix value) {
      List<MatrixRow> changed = new ArrayList<>(whole.rows);
      for (int i = 0; i < rowNumbers.length; i++) {
        for (int k = 0; k < columns.length; k++) {
          double cell = value.isScalar() ? value.scalar() : value.rows.get(i).cell(k + 1);
          changed.set(rowNumbers[i] - 1, changed.get(rowNumbers[i] - 1).with(columns[k], cell));
        }
      }
      return new Matrix(changed);
    }
  }
}
