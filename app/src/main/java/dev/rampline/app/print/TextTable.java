package dev.rampline.app.print;

import dev.rampline.model.internal.Words;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Aligned columns for a terminal: text to the left, figures to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();
  private final Set<Integer> textColumns;

  /** A table whose first column is text. */
  public TextTable() {
    this(Set.of(0));
  }

  /** A table with text in these columns, counted from 0. */
  public TextTable(Set<Integer> textColumns) {
    this.textColumns = new HashSet<>(textColumns);
  }

  /** Aligns another column, counted from 0, on the left. */
  public TextTable withTextColumn(int column) {
    textColumns.add(column);
    return this;
  }

  public void add(String... cells) {
    add(List.of(cells));
  }

  public void add(List<String> cells) {
    List<String> row = cells.stream().map(Words::printable).toList();
    for (int column = 0; column < row.size(); column++) {
      if (column == widths.size()) {
        widths.add(0);
      }
      widths.set(column, Math.max(widths.get(column), row.get(column).length()));
    }
    rows.add(row);
  }

  public void print(PrintWriter out) {
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths.get(column) - cell.length());
        line.add(textColumns.contains(column) ? cell + padding : padding + cell);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** A figure with a decimal point in every locale, and never "-0.0". */
  public static String figure(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }
}
