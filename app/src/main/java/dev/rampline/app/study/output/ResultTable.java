package dev.rampline.app.study.output;

import dev.rampline.app.print.TextTable;
import dev.rampline.model.internal.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A study's figures under named columns, for the terminal and for a CSV file. Not API. */
public final class ResultTable {
  private final String title;
  private final List<String> columns;
  private final List<List<Cell>> rows = new ArrayList<>();

  public ResultTable(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  public void add(Cell... row) {
    if (row.length != columns.size()) {
      throw new IllegalArgumentException(row.length + " cells for the columns " + columns);
    }
    rows.add(List.of(row));
  }

  /** Prints the title and the aligned rows. A column with nothing in it is left out. */
  void print(PrintWriter out) {
    List<Integer> shown =
        IntStream.range(0, columns.size())
            .filter(column -> cellsOf(column).anyMatch(cell -> !cell.shown().isEmpty()))
            .boxed()
            .toList();
    TextTable table =
        new TextTable(
            shown.stream()
                .filter(column -> cellsOf(column).noneMatch(Cell::isNumber))
                .map(shown::indexOf)
                .collect(Collectors.toSet()));
    table.add(shown.stream().map(columns::get).toList());
    rows.forEach(row -> table.add(shown.stream().map(row::get).map(Cell::shown).toList()));
    out.println(Words.printable(title));
    table.print(out);
  }

  String csv() {
    StringJoiner csv = new StringJoiner("\n", "", "\n");
    csv.add(CSVFormat.RFC4180.format(columns.toArray()));
    rows.forEach(
        row -> csv.add(CSVFormat.RFC4180.format(row.stream().map(Cell::stored).toArray())));
    return csv.toString();
  }

  private Stream<Cell> cellsOf(int column) {
    return rows.stream().map(row -> row.get(column));
  }
}
