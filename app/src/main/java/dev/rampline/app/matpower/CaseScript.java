package dev.rampline.app.matpower;

import dev.rampline.app.imports.ImportWarnings;
import dev.rampline.model.BadInputException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The tables that a case file assigns, in version 1 or 2 of the format. A statement that could
 * change them, and is more than {@link Arithmetic}, is refused: passing over it would give a
 * different network from the one MATPOWER sees.
 */
final class CaseScript {
  private static final Set<String> TABLES =
      Set.of("baseMVA", "bus", "gen", "branch", "gencost", "dcline");
  private static final Set<String> HARMLESS =
      Set.of("end", "endfunction", "define_constants", "clc", "clear", "format", "disp", "fprintf");

  private final Cursor cursor;
  private final Map<String, Matrix> variables = new HashMap<>();
  private final Arithmetic arithmetic;
  private final Set<String> otherFields = new LinkedHashSet<>();
  private final ImportWarnings warnings;

  /** What stands before a table's name: the struct and a dot, or nothing in version 1. */
  private String prefix = "mpc.";

  CaseScript(String text, ImportWarnings warnings) {
    this.warnings = warnings;
    cursor = new Cursor(text);
    arithmetic = new Arithmetic(cursor, variables);
    for (MatrixColumn column : MatrixColumn.values()) {
      variables.put(column.name(), Matrix.of(column.number()));
    }
    variables.put("pi", Matrix.of(Math.PI));
    List.of("Inf", "inf").forEach(name -> variables.put(name, Matrix.of(Double.POSITIVE_INFINITY)));
    List.of("NaN", "nan").forEach(name -> variables.put(name, Matrix.of(Double.NaN)));
    readStatements();
  }

  double baseMva() {
    Matrix base = required("baseMVA");
    if (!base.isScalar()) {
      throw new BadInputException(prefix + "baseMVA must be one number");
    }
    return base.scalar();
  }

  /** The rows of a table that every case has. A short row would shift its columns unnoticed. */
  List<MatrixRow> table(String name) {
    Matrix table = required(name);
    for (MatrixRow row : table.rows()) {
      if (row.width() != table.width()) {
        throw new BadInputException(
            "line %s: this row of %s has %s columns, but the first has %s"
                .formatted(row.line(), prefix + name, row.width(), table.width()));
      }
    }
    return table.rows();
  }

  List<MatrixRow> optionalTable(String name) {
    Matrix table = variables.get(prefix + name);
    return table == null ? List.of() : table.rows();
  }

  /** The struct's fields that were passed over. */
  Set<String> otherFields() {
    return otherFields;
  }

  private Matrix required(String name) {
    Matrix table = variables.get(prefix + name);
    if (table == null || table.rows().isEmpty()) {
      String cause = table == null ? " is missing; is this a MATPOWER case file?" : " is empty";
      throw new BadInputException(prefix + name + cause);
    }
    return table;
  }

  private void readStatements() {
    boolean first = true;
    while (cursor.peek() != Cursor.END) {
      if (cursor.isAtEndOfStatement()) {
        cursor.take(cursor.peek());
        continue;
      }
      String name = cursor.takeName();
      if (name.equals("return") || (name.equals("function") && !first)) {
        return;
      }
      first = false;
      if (name.equals("function")) {
        readHeader();
      } else if (HARMLESS.contains(name) || (name.isEmpty() && namesColumns())) {
        cursor.skipStatement();
      } else {
        readAssignment(name);
      }
    }
  }

  private void readHeader() {
    cursor.take('[');
    String result = cursor.takeName();
    prefix = result.equals("baseMVA") ? "" : result + ".";
    while (cursor.peek() != '\n' && cursor.peek() != Cursor.END) {
      cursor.take(cursor.peek());
    }
  }

  /** Takes "[PQ, PV, ...] = idx_bus", whose names are known from the start. */
  private boolean namesColumns() {
    if (!cursor.take('[')) {
      throw cursor.unexpected("an assignment such as mpc.bus = [...]");
    }
    while (!cursor.take(']')) {
      if (cursor.takeName().isEmpty() && !cursor.take(',') && !cursor.take('~')) {
        return false;
      }
    }
    return cursor.take('=') && cursor.takeName().startsWith("idx_");
  }

  private void readAssignment(String name) {
    boolean isField = name.startsWith(prefix);
    String field = isField ? name.substring(prefix.length()) : "";
    if (TABLES.contains(field)) {
      assign(name);
    } else if (isField && !prefix.isEmpty()) {
      otherFields.add(field.replaceFirst("\\..*", ""));
      cursor.skipStatement();
    } else if (cursor.peek() == '=' && !prefix.equals(name + ".")) {
      assignIfKnown(name);
    } else if (cursor.take('=') && cursor.takeName().equals("struct")) {
      cursor.skipStatement();
    } else {
      throw cursor.fault(
          "the statement '"
              + name
              + " ...' is code, and the file is never run; load it in MATPOWER, write it out with"
              + " savecase and import that");
    }
  }

  private void assign(String name) {
    Matrix whole = variables.get(name);
    if (whole != null && cursor.peek() == '(') {
      Matrix.Slice slice = arithmetic.slice(whole);
      Matrix value = rightSide();
      if (!slice.fits(value)) {
        throw cursor.fault("the two sides of the assignment differ in size");
      }
      variables.put(name, slice.replacedBy(value));
      warnings.add("applied the file's own changes to its tables", "line " + cursor.line());
    } else {
      variables.put(name, rightSide());
    }
  }

  /** A variable that is no number, such as a title, is a fault only when a table depends on it. */
  private void assignIfKnown(String name) {
    Cursor.Mark start = cursor.mark();
    try {
      variables.put(name, rightSide());
    } catch (BadInputException notArithmetic) {
      variables.remove(name);
      cursor.reset(start);
      cursor.skipStatement();
    }
  }

  private Matrix rightSide() {
    cursor.expect('=');
    Matrix value = arithmetic.expression();
    if (!cursor.isAtEndOfStatement()) {
      throw cursor.unexpected("the end of the statement");
    }
    return value;
  }
}
