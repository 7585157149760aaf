package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedLimits;
import dev.rampline.app.feed.table.DataTable;
import dev.rampline.app.feed.table.Header;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.model.internal.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Walks a table's rows. It passes over comments and footers, but never over a damaged row. */
final class RowScan {

  private static final Pattern TIME_COLUMN =
      Pattern.compile("(date ?time|time ?stamp|time|date|datum|year)\\b.{0,20}");

  /** A total, a mean and the like may follow the data without a warning. */
  private static final int MAX_TOTALS = 3;

  /** More than a warning lists. */
  private static final int MAX_UNDATED_KEPT = 100;

  private final DataTable table;
  private final TimeColumns columns;
  private final TimeReader times;
  private final Channels channels;
  private final NumberReader numbers;
  private final int rowLimit = FeedLimits.rows();
  private final List<Integer> undatedLines = new ArrayList<>();
  private int rowsKept;

  RowScan(
      DataTable table,
      TimeColumns columns,
      TimeReader times,
      Channels channels,
      NumberReader numbers) {
    this.table = table;
    this.columns = columns;
    this.times = times;
    this.channels = channels;
    this.numbers = numbers;
  }

  void run(Consumer<String> notes) {
    TableRow otherHeader = null;
    int lastLine = 0;
    Iterator<TableRow> rows =
        table
            .rows()
            .apply(Stream.concat(columns.all().stream(), channels.columns().stream()).toList())
            .iterator();
    while (rows.hasNext()) {
      TableRow row = rows.next();

      TimeReader.When when = row.isComment() ? null : times.read(row);
      if (when != null && otherHeader != null) {
        notes.accept(
            "warning: another table starts at line " + otherHeader.line() + " and is not read");
        break;
      } else if (when != null) {
        take(row, when);
        lastLine = row.line();
      } else if (isHeader(row)) {
        otherHeader = repeatsHeader(row) ? null : row;
      } else if (otherHeader == null && !row.isComment()) {
        passOver(row);
      }
    }
    warnOfUndated(lastLine, notes);
  }

  private void take(TableRow row, TimeReader.When when) {
    String extra = row.cell(table.layout().columns().size());
    if (!extra.isEmpty() && ValueCell.holdsNumber(extra)) {
      throw row.fault(
          "it has more cells than the header; is there a comma in a number that is not in quotes?");
    }
    Channel channel = channels.of(row);
    if (channel != null) {
      if (++rowsKept > rowLimit) {
        throw FeedLimits.tooManyRows(rowLimit);
      }
      channel.readings().add(numbers.read(row, when, channel.kind()));
    }
  }

  private boolean isHeader(TableRow row) {
    TableColumn time = columns.all().get(0);
    return repeatsHeader(row)
        || (!time.name().isEmpty() && time.cell(row).equalsIgnoreCase(time.name()))
        || (!row.isComment()
            && Header.couldBe(row)
            && row.texts().stream().noneMatch(Numeral::isNumber)
            && row.texts().stream()
                .anyMatch(text -> TIME_COLUMN.matcher(Names.words(text)).matches()));
  }

  private boolean repeatsHeader(TableRow row) {
    TableRow names = table.layout().names();
    return names != null && row.texts().equals(names.texts());
  }

  /** A row with a value and no time is a total, unless it was clearly meant to have a time. */
  private void passOver(TableRow row) {
    if (!ValueCell.holdsNumber(channels.valueColumn().cell(row))) {
      return;
    }
    List<String> time = columns.all().stream().map(column -> column.cell(row)).toList();
    if (time.stream()
        .allMatch(
            text ->
                !text.isEmpty() && (Character.isDigit(text.charAt(0)) || text.charAt(0) == '#'))) {
      throw row.fault(Words.quoted(String.join(" ", time)) + " is not a time");
    }
    if (undatedLines.size() < MAX_UNDATED_KEPT) {
      undatedLines.add(row.line());
    }
  }

  private void warnOfUndated(int lastLine, Consumer<String> notes) {
    boolean longTail = undatedLines.stream().filter(line -> line > lastLine).count() > MAX_TOTALS;
    List<String> within =
        undatedLines.stream()
            .filter(line -> longTail || line < lastLine)
            .map(String::valueOf)
            .toList();
    if (!within.isEmpty()) {
      notes.accept(
          "warning: left out for having a value but no time: line " + Words.listed(within));
    }
  }
}
