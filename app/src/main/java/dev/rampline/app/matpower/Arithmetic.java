package dev.rampline.app.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The expressions that case files hold: tables, numbers such as 135/sqrt(3), and columns scaled by
 * a number, as when ohms become per unit. There are no loops, and no functions but those below.
 */
final class Arithmetic {
  private static final int MAX_DEPTH = 50;

  /** Bounds the time and memory that a file can ask for by working on whole tables. */
  private static final long MAX_CELLS_COMPUTED = 20_000_000;

  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "sqrt", Math::sqrt,
          "abs", Math::abs,
          "sin", Math::sin,
          "cos", Math::cos,
          "tan", Math::tan,
          "acos", Math::acos);

  private final Cursor cursor;
  private final Map<String, Matrix> variables;
  private long cellsComputed;

  Arithmetic(Cursor cursor, Map<String, Matrix> variables) {
    this.cursor = cursor;
    this.variables = variables;
  }

  Matrix expression() {
    return sum(0, false);
  }

  /** Reads "(rows, columns)" after the name of a matrix. */
  Matrix.Slice slice(Matrix whole) {
    return slice(whole, 0);
  }

  private Matrix.Slice slice(Matrix whole, int depth) {
    cursor.expect('(');
    int[] rows = indices(whole.rows().size(), depth);
    cursor.expect(',');
    int[] columns = indices(whole.width(), depth);
    cursor.expect(')');
    Matrix.Slice slice = new Matrix.Slice(whole, rows, columns, cursor.line());
    charge(slice.size() + whole.rows().size());
    return slice;
  }

  private int[] indices(int count, int depth) {
    return cursor.take(':')
        ? IntStream.rangeClosed(1, count).toArray()
        : sum(depth + 1, false).indices();
  }

  private Matrix sum(int depth, boolean inTable) {
    Matrix value = product(depth, inTable);
    // In a table "1 -2" is two entries, while "1 - 2" and "1-2" are one.
    while (!(inTable && cursor.followsBlank() && !cursor.precedesBlank())) {
      if (cursor.take('+')) {
        value = combine(value, product(depth, inTable), Double::sum);
      } else if (cursor.take('-')) {
        value = combine(value, product(depth, inTable), (a, b) -> a - b);
      } else {
        break;
      }
    }
    return value;
  }

  private Matrix product(int depth, boolean inTable) {
    Matrix value = signed(depth, inTable);
    while (true) {
      if (cursor.take('*')) {
        value = combine(value, signed(depth, inTable), (a, b) -> a * b);
      } else if (cursor.take('/')) {
        value = combine(value, signed(depth, inTable), (a, b) -> a / b);
      } else {
        return value;
      }
    }
  }

  private Matrix signed(int depth, boolean inTable) {
    double sign = sign();
    Matrix value = operand(depth, inTable);
    while (cursor.take('^')) {
      double exponentSign = sign();
      value = combine(value, operand(depth, inTable), (a, b) -> Math.pow(a, exponentSign * b));
    }
    return sign > 0 ? value : apply(value, a -> 0 - a);
  }

  private double sign() {
    return !cursor.take('+') && cursor.take('-') ? -1 : 1;
  }

  private Matrix operand(int depth, boolean inTable) {
    if (depth > MAX_DEPTH) {
      throw cursor.fault("brackets nest more than " + MAX_DEPTH + " deep");
    }
    String number = cursor.takeNumber();
    if (!number.isEmpty()) {
      return Matrix.of(Double.parseDouble(number));
    }
    if (cursor.peek() == '(') {
      return parenthesised(depth);
    }
    if (cursor.take('[')) {
      return table(depth + 1);
    }
    String name = cursor.takeName();
    if (name.isEmpty()) {
      throw cursor.unexpected("a number");
    }
    Matrix variable = variables.get(name);
    if (variable != null) {
      boolean indexed = cursor.peek() == '(' && !(inTable && cursor.followsBlank());
      return indexed ? slice(variable, depth).read() : variable;
    }
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    if (function == null) {
      throw cursor.fault("the value of '" + name + "' is not known without running the file");
    }
    return apply(parenthesised(depth), function);
  }

  private Matrix parenthesised(int depth) {
    cursor.expect('(');
    Matrix value = sum(depth + 1, false);
    cursor.expect(')');
    return value;
  }

  private Matrix table(int depth) {
    int firstLine = cursor.line();
    List<MatrixRow> rows = new ArrayList<>();
    while (!cursor.take(']')) {
      if (cursor.peek() == Cursor.END) {
        throw cursor.fault("the file ends inside the table that starts on line " + firstLine);
      }
      if (!cursor.take(';') && !cursor.take('\n')) {
        rows.add(row(depth));
      }
    }
    return new Matrix(rows);
  }

  private MatrixRow row(int depth) {
    int line = cursor.line();
    DoubleStream.Builder cells = DoubleStream.builder();
    while (!isAtEndOfRow()) {
      Matrix cell = sum(depth, true);
      if (!cell.isScalar()) {
        throw cursor.fault("a table is built from other tables; write it out in numbers");
      }
      cells.add(cell.scalar());
      if (!cursor.take(',') && !cursor.followsBlank() && !isAtEndOfRow()) {
        throw cursor.unexpected("a blank or a comma between two numbers");
      }
    }
    return new MatrixRow(line, cells.build().toArray());
  }

  private boolean isAtEndOfRow() {
    return "];\n\0".indexOf(cursor.peek()) >= 0;
  }

  private Matrix combine(Matrix left, Matrix right, DoubleBinaryOperator operator) {
    if (right.isScalar()) {
      return apply(left, a -> operator.applyAsDouble(a, right.scalar()));
    }
    if (left.isScalar()) {
      return apply(right, b -> operator.applyAsDouble(left.scalar(), b));
    }
    throw cursor.fault("arithmetic between two tables is not read; write the result in numbers");
  }

  private Matrix apply(Matrix value, DoubleUnaryOperator function) {
    charge(value.rows().stream().mapToLong(MatrixRow::width).sum());
    return value.map(function);
  }

  private void charge(long cells) {
    cellsComputed += cells;
    if (cellsComputed > MAX_CELLS_COMPUTED) {
      throw cursor.fault("the file computes more than " + MAX_CELLS_COMPUTED + " numbers");
    }
  }
}
