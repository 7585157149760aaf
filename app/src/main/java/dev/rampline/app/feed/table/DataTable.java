package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A table whose layout is known and whose rows are read once, as they come.
 *
 * @param rows gives every row from the first of the data to the end of the file. It takes the
 *     columns that will be read, and may leave the others empty.
 */
public record DataTable(
    Layout layout, Function<List<TableColumn>, Stream<TableRow>> rows, boolean commaSeparated) {
  public static final int SAMPLE_ROWS = 300;

  /** The widest table still gets a sample of some twenty rows. */
  private static final long SAMPLE_HEAP_BYTES = 24_000_000;

  /** The table that starts in a file's {@code first} rows, or null if they hold none. */
  static @Nullable DataTable find(
      List<TableRow> first, Iterator<TableRow> rest, boolean commaSeparated, FeedHints hints) {
    List<TableRow> headed = Epw.withHeader(first);
    Layout layout = Layout.find(headed, hints);
    if (layout == null) {
      return null;
    }
    int firstLine = layout.sample().get(0).line();
    Stream<TableRow> sampled = headed.stream().filter(row -> row.line() >= firstLine);
    Stream<TableRow> later = streamOf(rest).map(Epw.rowsAfter(first));
    return HoursAcross.turned(
        new DataTable(layout, used -> Stream.concat(sampled, later), commaSeparated), hints);
  }

  public static <T> Stream<T> streamOf(Iterator<T> items) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
  }

  static void takeSample(Iterator<TableRow> rows, List<TableRow> sample) {
    long bytes = 0;
    while (sample.size() < SAMPLE_ROWS && bytes < SAMPLE_HEAP_BYTES && rows.hasNext()) {
      TableRow row = rows.next();
      if (!row.isBlank()) {
        sample.add(row);
        bytes += row.heapBytes();
      }
    }
  }
}
