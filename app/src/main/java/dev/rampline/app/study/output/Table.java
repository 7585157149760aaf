package dev.rampline.app.study.output;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;

/** Rows under named columns. Not API. */
public final class Table {
  private final String title;
  private final List<String> columns;
  private final List<List<Cell>> rows = new ArrayList<>();

  public Table(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  public void add(Cell... row) {
    if (row.length != columns.size()) {
      throw new IllegalArgumentException(row.length + " cells for the columns " + columns);
    }
    rows.add(List.of(row));
  }

  /** The title and the aligned rows. A column with nothing in it is left out. */
  List<String> lines() {
    List<StringJoiner> lines =
        IntStream.rangeClosed(0, rows.size()).mapToObj(line -> new StringJoiner("  ")).toList();
    for (int column = 0; column < columns.size(); column++) {
      List<Cell> cells = cellsOf(column);
      int widest = cells.stream().mapToInt(cell -> cell.shown().length()).max().orElse(0);
      if (widest > 0) {
        int width = Math.max(widest, columns.get(column).length());
        String layout = "%" + (cells.stream().anyMatch(Cell::isNumber) ? width : -width) + "s";
        lines.get(0).add(String.format(layout, columns.get(column)));
        for (int row = 0; row < cells.size(); row++) {
          lines.get(row + 1).add(String.format(layout, cells.get(row).shown()));
        }
      }
    }
    List<String> text = new ArrayList<>(List.of(title));
    lines.forEach(line -> text.add(line.toString().stripTrailing()));
    return text;
  }

  String csv() {
    StringJoiner csv = new StringJoiner("\n", "", "\n");
    csv.add(CSVFormat.RFC4180.format(columns.toArray()));
    rows.forEach(
        row -> csv.add(CSVFormat.RFC4180.format(row.stream().map(Cell::stored).toArray())));
    return csv.toString();
  }

  private List<Cell> cellsOf(int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }
}
