package dev.rampline.app.feed;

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
record Table(Layout layout, Stream<Row> rows, boolean commaSeparated) {
  static final int SAMPLE_ROWS = 300;

  /** The table among these rows, or null if their first hold none. */
  static @Nullable Table find(Iterator<Row> rows, boolean commaSeparated, Hints hints) {
    List<Row> first = new ArrayList<>();
    takeSample(rows, first);
    Layout layout = Layout.find(first, hints);
    if (layout == null) {
      return null;
    }
    int firstLine = layout.sample().get(0).line();
    Stream<Row> sampled = first.stream().filter(row -> row.line() >= firstLine);
    Stream<Row> rest =
        StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false);
    return HoursAcross.turned(
        new Table(layout, Stream.concat(sampled, rest), commaSeparated), hints);
  }

  Table withRows(Layout newLayout, Stream<Row> newRows) {
    return new Table(newLayout, newRows, commaSeparated);
  }

  static void takeSample(Iterator<Row> rows, List<Row> sample) {
    while (sample.size() < SAMPLE_ROWS && rows.hasNext()) {
      Row row = rows.next();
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
