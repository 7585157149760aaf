package dev.rampline.app.matpower;

import dev.rampline.model.BadInputException;
import java.util.function.Function;

/** One row of a matrix, with the line of the file that it stands on. Columns count from 1. */
final class MatrixRow {
  private final int line;
  private final double[] cells;

  MatrixRow(int line, double... cells) {
    this.line = line;
    this.cells = cells;
  }

  int width() {
    return cells.length;
  }

  int line() {
    return line;
  }

  double cell(int column) {
    return cells[column - 1];
  }

  MatrixRow with(int column, double value) {
    double[] changed = cells.clone();
    changed[column - 1] = value;
    return new MatrixRow(line, changed);
  }

  /** A number that may be infinite. */
  double limit(MatrixColumn column) {
    if (column.number() > width()) {
      throw new BadInputException(
          "the row has " + width() + " columns, so it lacks " + column.describe());
    }
    if (Double.isNaN(cell(column.number()))) {
      throw new BadInputException(column.describe() + " is not a number");
    }
    return cell(column.number());
  }

  double number(MatrixColumn column) {
    if (Double.isInfinite(limit(column))) {
      throw new BadInputException(column.describe() + " is infinite");
    }
    return limit(column);
  }

  int integer(MatrixColumn column) {
    double value = number(column);
    if (value != (int) value) {
      throw new BadInputException(column.describe() + " must be a whole number, not " + value);
    }
    return (int) value;
  }

  /** The number in a column that files may leave out, or 0. */
  double optional(MatrixColumn column) {
    return column.number() > width() ? 0 : cell(column.number());
  }

  /** Reads the row, and puts its line and the name of what it holds before any fault. */
  <T> T read(String name, Function<MatrixRow, T> reader) {
    try {
      return reader.apply(this);
    } catch (BadInputException error) {
      throw error.within("line " + line + ": " + name);
    }
  }
}
