package dev.rampline.app.feed.table;

import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.words.CalendarNames;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Says why a file's first rows hold no table of times and values. */
public final class NoTable {
  private static final String EXAMPLE = "like 2026-03-29 14:00";
  private static final int HOURS_IN_A_DAY = 24;
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile(
          "(?:\\d\\d?[-/]\\d\\d?|\\d\\d?\\.\\d\\d?\\.|\\d{4}(?=:\\d{4})|\\d\\d?月\\d\\d?日"
              + "|\\d\\d?\\.?[- ]?(?<after>\\p{L}{3,10})\\.?|(?<before>\\p{L}{3,10})\\.?[- ]\\d\\d?)(?:[ ,T:]+\\d\\d?:?\\d\\d.*)?");

  private NoTable() {}

  static BadInputException among(List<TableRow> rows) {
    return new BadInputException(cause(rows));
  }

  /** For rows of data whose columns are known, but give no date. */
  public static BadInputException under(List<TableColumn> columns, TableRow row) {
    return new BadInputException(undated(columns, row));
  }

  static boolean hasFigures(TableRow row) {
    return row.width() > 1 && !row.isComment() && Layout.hasValue(row);
  }

  private static String cause(List<TableRow> rows) {
    List<TableRow> figures = rows.stream().filter(NoTable::hasFigures).toList();
    if (figures.isEmpty()) {
      return withoutFigures(rows);
    }
    TableRow typical = figures.get(figures.size() / 2);
    List<TableRow> above = rows.stream().filter(row -> row.line() < typical.line()).toList();
    for (TableRow row : above) {
      if (headsColumnsWithDays(row, typical)) {
        return "line "
            + row.line()
            + ": the table has a column per day, which is not read; turn it so that each row is a day";
      }
    }
    List<TableRow> header =
        above.stream()
            .filter(
                row ->
                    Header.couldBe(row)
                        && row.texts().size() > 1
                        && 2 * row.width() > typical.width())
            .toList();
    TableRow widest = Collections.max(figures, Comparator.comparing(row -> row.texts().size()));
    if (header.isEmpty() && isDayOfValues(widest)) {
      return "line "
          + widest.line()
          + ": a row holds a day of values with no header, as in NEM12 meter data, which is not read;"
          + " keep only those rows, under a header like date,1,2,...,48";
    }
    if (header.isEmpty() && !hasDateWithoutYear(typical)) {
      return "line "
          + typical.line()
          + ": no cell holds a date, "
          + EXAMPLE
          + ", and there is no header; for a time in parts or as a number, add a header that names the columns, like year,month,day,hour";
    }
    return undated(Header.columns(header, typical.width()), typical);
  }

  private static String withoutFigures(List<TableRow> rows) {
    if (rows.isEmpty()) {
      return "is empty";
    }
    if (rows.stream()
            .filter(
                row ->
                    row.width() == 1 && (Layout.hasValue(row) || Stamp.parse(row.cell(0)) != null))
            .count()
        > rows.size() / 2) {
      return "has only one column, so no time beside each value; separate them by commas, semicolons, tabs or bars";
    }
    if (rows.size() >= DataTable.SAMPLE_ROWS) {
      return "has no numbers in its first "
          + DataTable.SAMPLE_ROWS
          + " lines, which is the limit for the text above a table";
    }
    TableRow last = rows.get(rows.size() - 1);
    return Header.couldBe(last) && Header.speaksOfTime(last)
        ? "has a header on line " + last.line() + ", but no rows of data"
        : "holds text, but no table of numbers; it starts with "
            + Words.quoted(String.join(" ", rows.get(0).texts()));
  }

  private static String undated(List<TableColumn> columns, TableRow row) {
    if (CalendarColumns.lackOnlyTheYear(columns) || hasDateWithoutYear(row)) {
      return "its dates have no year; add it to each date, or as a column named year";
    }
    List<TableColumn> times =
        columns.stream()
            .filter(
                column ->
                    column.mentions(Header.TIME_WORDS)
                        && column.measure() == null
                        && !column.cell(row).isEmpty())
            .toList();
    if (times.isEmpty()) {
      return "has no time column among "
          + TableColumn.listed(columns)
          + "; add one, with times "
          + EXAMPLE;
    }
    return "has no time column with a date: "
        + TableColumn.listed(times)
        + (times.size() == 1 ? " holds " : " hold ")
        + Words.listed(times.stream().map(column -> Words.quoted(column.cell(row))).toList())
        + "; write each time with its year, month and day, "
        + EXAMPLE;
  }

  private static boolean hasDateWithoutYear(TableRow row) {
    return row.texts().stream()
        .map(DAY_AND_MONTH::matcher)
        .filter(Matcher::matches)
        .map(date -> date.group("after") != null ? date.group("after") : date.group("before"))
        .anyMatch(month -> month == null || CalendarNames.month(month) > 0);
  }

  /** Whether a row has dates where a row of data has its numbers. */
  private static boolean headsColumnsWithDays(TableRow row, TableRow data) {
    return IntStream.range(0, row.width())
            .filter(
                column ->
                    Stamp.parse(row.cell(column)) != null
                        && ValueCell.holdsNumber(data.cell(column)))
            .limit(2)
            .count()
        == 2;
  }

  private static boolean isDayOfValues(TableRow row) {
    return row.texts().stream().filter(Numeral::isNumber).count() >= HOURS_IN_A_DAY
        && row.texts().stream()
            .anyMatch(
                text -> text.matches("(19|20)\\d{6}") && Stamp.parseTextOrNumber(text) != null);
  }
}
