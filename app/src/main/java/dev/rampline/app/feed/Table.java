package dev.rampline.app.feed;

import dev.rampline.model.BadInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table whose layout is known and whose rows are read once, as they come.
 *
 * @param rows every row from the first of the data to the end of the file
 */
record Table(Layout layout, Iterator<Row> rows, boolean commaSeparated) {
  private static final int SAMPLE_ROWS = 500;

  /** The table among these rows, or null if their first hold none. */
  static @Nullable Table find(Iterator<Row> rows, boolean commaSeparated, Hints hints) {
    List<Row> first = new ArrayList<>();
    takeSample(rows, first);
    Layout layout = Layout.find(first, hints);
    if (layout == null) {
      return null;
    }
    int firstLine = layout.sample().get(0).line();
    Iterator<Row> sampled = first.stream().filter(row -> row.line() >= firstLine).iterator();
    return new Table(layout, joined(sampled, rows), commaSeparated);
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
        "found no rows with a date and a value in its first "
            + SAMPLE_ROWS
            + " lines; expected a CSV or xlsx table with rows like 2026-03-29 14:00,1250");
  }

  private static Iterator<Row> joined(Iterator<Row> first, Iterator<Row> rest) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return first.hasNext() || rest.hasNext();
      }

      @Override
      public Row next() {
        return first.hasNext() ? first.next() : rest.next();
      }
    };
  }
}
