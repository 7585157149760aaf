package dev.rampline.app.study.output;

import dev.rampline.app.print.TextTable;
import dev.rampline.model.internal.Words;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a table to the terminal. If it is too wide, leading text columns become a heading over each
 * run of rows. If that is not enough, the other columns go into blocks, one under another, and each
 * block repeats what tells the rows apart.
 */
final class TableFitting {
  private static final int GAP = 2;

  /** So that the key and any one column fit side by side. */
  private static final int WIDEST_CELL = (Lines.WIDTH - GAP) / 2;

  /** A column's name and then its cells. */
  record Column(List<String> texts, boolean isText) {
    Column {
      texts = texts.stream().map(Words::printable).toList();
    }

    int width() {
      return texts.stream().mapToInt(String::length).max().orElseThrow();
    }

    Column narrowed() {
      return new Column(texts.stream().map(text -> Lines.cut(text, WIDEST_CELL)).toList(), isText);
    }
  }

  private TableFitting() {}

  static List<String> lines(List<Column> columns) {
    if (fits(columns)) {
      return aligned(columns);
    }
    long texts = columns.stream().takeWhile(Column::isText).count();
    for (int headings = 1; headings < texts; headings++) {
      List<Column> rest = columns.subList(headings, columns.size());
      if (fits(rest)) {
        return underHeadings(columns.subList(0, headings), aligned(rest));
      }
    }
    int lastOfKey = keyLength(columns) - 1;
    List<String> lines = new ArrayList<>();
    for (List<Column> block : blocks(columns.subList(lastOfKey, columns.size()))) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(underHeadings(columns.subList(0, lastOfKey), aligned(block)));
    }
    return lines;
  }

  /** The key is the fewest leading text columns that tell the rows apart. */
  private static int keyLength(List<Column> columns) {
    int length = 1;
    while (length < columns.size()
        && columns.get(length).isText()
        && !tellRowsApart(columns.subList(0, length))) {
      length++;
    }
    return length;
  }

  private static boolean tellRowsApart(List<Column> columns) {
    int rows = columns.get(0).texts().size();
    return IntStream.range(0, rows).mapToObj(row -> row(columns, row)).distinct().count() == rows;
  }

  /** Each block starts with the first column. */
  private static List<List<Column>> blocks(List<Column> columns) {
    if (fits(columns)) {
      return List.of(columns);
    }
    List<Column> narrow = columns.stream().map(Column::narrowed).toList();
    List<List<Column>> blocks = new ArrayList<>();
    List<Column> block = narrow.subList(0, 1);
    for (Column next : narrow.subList(1, narrow.size())) {
      List<Column> wider = Stream.concat(block.stream(), Stream.of(next)).toList();
      if (fits(wider)) {
        block = wider;
      } else {
        blocks.add(block);
        block = List.of(narrow.get(0), next);
      }
    }
    blocks.add(block);
    return blocks;
  }

  private static List<String> underHeadings(List<Column> headings, List<String> rows) {
    List<String> lines = new ArrayList<>(rows.subList(0, 1));
    for (int row = 1; row < rows.size(); row++) {
      List<String> heading = row(headings, row);
      if (!heading.equals(row(headings, row - 1))) {
        lines.addAll(Lines.wrapped("== " + String.join(", ", heading)));
      }
      lines.add(rows.get(row));
    }
    return lines;
  }

  private static boolean fits(List<Column> columns) {
    return columns.stream().mapToInt(column -> column.width() + GAP).sum() - GAP <= Lines.WIDTH;
  }

  private static List<String> aligned(List<Column> columns) {
    TextTable table =
        new TextTable(
            IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).isText())
                .boxed()
                .collect(Collectors.toSet()));
    int rows = columns.isEmpty() ? 0 : columns.get(0).texts().size();
    IntStream.range(0, rows).forEach(row -> table.add(row(columns, row)));
    StringWriter text = new StringWriter();
    table.print(new PrintWriter(text));
    return text.toString().lines().toList();
  }

  private static List<String> row(List<Column> columns, int row) {
    return columns.stream().map(column -> column.texts().get(row)).toList();
  }
}
