package dev.rampline.app.study.output;

import dev.rampline.app.study.output.TableFitting.Column;
import dev.rampline.model.internal.Words;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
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
    List<Column> shown =
        IntStream.range(0, columns.size())
            .filter(column -> cellsOf(column).anyMatch(cell -> !cell.shown().isEmpty()))
            .mapToObj(this::column)
            .toList();
    Lines.wrapped(Words.printable(title)).forEach(out::println);
    TableFitting.lines(shown).forEach(out::println);
  }

  String csv() {
    StringJoiner csv = new StringJoiner("\n", "", "\n");
    csv.add(CSVFormat.RFC4180.format(columns.toArray()));
    rows.forEach(
        row -> csv.add(CSVFormat.RFC4180.format(row.stream().map(Cell::stored).toArray())));
    return csv.toString();
  }

  private Column column(int column) {
    return new Column(
        Stream.concat(Stream.of(columns.get(column)), cellsOf(column).map(Cell::shown)).toList(),
        cellsOf(column).noneMatch(Cell::isNumber));
  }

  private Stream<Cell> cellsOf(int column) {
    return rows.stream().map(row -> row.get(column));
  }
}
