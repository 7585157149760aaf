package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.model.BadInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A table whose layout is known and whose rows are read once, as they come.
 *
 * @param rows every row from the first of the data to the end of the file
 */
public record DataTable(Layout layout, Stream<TableRow> rows, boolean commaSeparated) {
  static final int SAMPLE_ROWS = 300;

  /** The table among these rows, or null if their first hold none. */
  static @Nullable DataTable find(
      Iterator<TableRow> rows, boolean commaSeparated, FeedHints hints) {
    List<TableRow> first = new ArrayList<>();
    takeSample(rows, first);
    Layout layout = Layout.find(first, hints);
    if (layout == null) {
      return null;
    }
    int firstLine = layout.sample().get(0).line();
    Stream<TableRow> sampled = first.stream().filter(row -> row.line() >= firstLine);
    Stream<TableRow> rest =
        StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false);
    return HoursAcross.turned(
        new DataTable(layout, Stream.concat(sampled, rest), commaSeparated), hints);
  }

  DataTable withRows(Layout newLayout, Stream<TableRow> newRows) {
    return new DataTable(newLayout, newRows, commaSeparated);
  }

  static void takeSample(Iterator<TableRow> rows, List<TableRow> sample) {
    while (sample.size() < SAMPLE_ROWS && rows.hasNext()) {
      TableRow row = rows.next();
      if (!row.isBlank()) {
        sample.add(row);
      }
    }
  }

  static BadInputException notFound() {
    return new BadInputException(
        "no data: no row has a date and a value, like 2026-03-29 14:00,1250");
  }
}
