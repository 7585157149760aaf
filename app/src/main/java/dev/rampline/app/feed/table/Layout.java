package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.words.ValueCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the table lies among a file's first rows.
 *
 * @param preamble the rows above its header
 * @param names the header's row of names, if it has one
 * @param sample its first rows of data
 */
public record Layout(
    List<TableRow> preamble,
    @Nullable TableRow names,
    List<TableColumn> columns,
    List<TableRow> sample) {
  /** The longest run of dated rows under one header, or null if no row is dated. */
  static @Nullable Layout find(List<TableRow> rows, FeedHints hints) {
    List<Block> blocks = blocks(rows);
    Block best =
        blocks.stream()
            .max(
                Comparator.comparing((Block block) -> block.has(hints.column()))
                    .thenComparing(block -> block.valueRows))
            .orElse(null);
    if (best == null || best.isRemarkIn(rows)) {
      return null;
    }
    int at = Header.namesRow(best.header);
    TableRow names = at < 0 ? null : best.header.get(at);
    int top = (names == null ? best.data.get(0) : names).line();
    return new Layout(
        rows.stream().filter(row -> row.line() < top).toList(), names, best.columns(), best.data);
  }

  /** Other columns under the same preamble; no row of the file names them. */
  Layout withColumns(List<TableColumn> newColumns, List<TableRow> newSample) {
    return new Layout(preamble, null, newColumns, newSample);
  }

  public @Nullable TableColumn column(Pattern name) {
    return columns.stream().filter(column -> column.isNamed(name)).findFirst().orElse(null);
  }

  /** A column's cells in the sample, but for the empty ones. */
  public List<String> cells(TableColumn column) {
    return sample.stream().map(column::cell).filter(cell -> !cell.isEmpty()).toList();
  }

  public boolean hasValues() {
    return sample.stream().anyMatch(Layout::hasValue);
  }

  static boolean hasValue(TableRow row) {
    return row.texts().stream().anyMatch(ValueCell::holdsNumber);
  }

  private static List<Block> blocks(List<TableRow> rows) {
    Map<List<String>, Block> byNames = new LinkedHashMap<>();
    Block block = new Block();
    for (TableRow row : rows) {
      if (block.isData(row)) {
        if (block.data.isEmpty()) {
          // Files joined end to end repeat their header, and are one table.
          block = Objects.requireNonNullElse(byNames.putIfAbsent(block.names(), block), block);
        }
        block.addToData(row);
      } else if (Header.couldBe(row)
          && (block.valueRows == 0 || (!row.isComment() && Header.speaksOfTime(row)))) {
        block = block.data.isEmpty() ? block : new Block();
        block.addToHeader(row);
      }
    }
    return List.copyOf(byNames.values());
  }

  /** A header and the dated rows below it. */
  private static final class Block {
    private static final int MAX_REMARK_ROWS = 5;

    private final List<TableRow> header = new ArrayList<>();
    private final List<TableRow> data = new ArrayList<>();
    private List<TableColumn> timeNamed = List.of();
    private @Nullable CalendarColumns calendar;

    private int valueRows;

    void addToData(TableRow row) {
      data.add(row);
      valueRows += hasValue(row) ? 1 : 0;
    }

    void addToHeader(TableRow row) {
      header.add(row);
      List<TableColumn> columns = columns();
      timeNamed = columns.stream().filter(column -> column.mentions(Header.TIME_WORDS)).toList();
      calendar = CalendarColumns.among(columns);
    }

    boolean isData(TableRow row) {
      if (row.isComment() || row.width() < 2) {
        return false;
      }
      return row.texts().stream().anyMatch(text -> Stamp.parse(text) != null)
          || timeNamed.stream()
              .anyMatch(column -> Stamp.parseTextOrNumber(column.cell(row)) != null)
          || (calendar != null && calendar.day(row) != null);
    }

    /** A date or two above many rows with none, as in "Exported,2026-03-14", are not the table. */
    boolean isRemarkIn(List<TableRow> rows) {
      int last = data.get(data.size() - 1).line();
      return (valueRows == 0 || timeNamed.isEmpty())
          && data.size() <= MAX_REMARK_ROWS
          && rows.stream().filter(row -> row.line() > last && NoTable.hasFigures(row)).count()
              > (valueRows == 0 ? 1 : MAX_REMARK_ROWS);
    }

    boolean has(@Nullable String column) {
      return column != null && !TableColumn.matching(column, columns()).isEmpty();
    }

    List<TableColumn> columns() {
      return Header.columns(header, data.isEmpty() ? 0 : data.get(0).width());
    }

    List<String> names() {
      return header.isEmpty() ? List.of() : header.get(Header.namesRow(header)).texts();
    }
  }
}
