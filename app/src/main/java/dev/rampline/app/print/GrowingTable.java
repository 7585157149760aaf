package dev.rampline.app.print;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table that prints each row as it comes. It is laid out for the rows that are expected, and
 * again, under new headings, when one needs another column or a wider one.
 */
public final class GrowingTable<R> {
  private static final int LABEL_WIDTH = 10;

  /** Room for a figure to gain a digit or a sign. */
  private static final int SPARE_WIDTH = 1;

  private final String labelTitle;
  private final List<FigureColumn<R>> columns;
  private final double peakMw;
  private final Function<PowerFormat, String> caption;
  private final PrintWriter out;
  private final List<R> sample = new ArrayList<>();
  private @Nullable FigureLayout<R> layout;
  private int[] widths = {};

  /**
   * @param peakMw a power that is known to occur in some row
   * @param caption the line above the table, which names its units
   */
  public GrowingTable(
      String labelTitle,
      List<FigureColumn<R>> columns,
      double peakMw,
      Function<PowerFormat, String> caption,
      PrintWriter out) {
    this.labelTitle = labelTitle;
    this.columns = List.copyOf(columns);
    this.peakMw = peakMw;
    this.caption = caption;
    this.out = out;
  }

  /** Makes room for rows like this one. */
  public void expect(R row) {
    sample.add(row);
  }

  public void print(String label, R row, String remark) {
    FigureLayout<R> current = layout;
    if (current == null || current.omits(columns, row) || overflows(current.cells(row))) {
      sample.add(row);
      current = begin(current);
    }
    printLine(label, current.cells(row), remark);
  }

  private boolean overflows(List<String> cells) {
    return IntStream.range(0, widths.length).anyMatch(i -> cells.get(i).length() > widths[i]);
  }

  private FigureLayout<R> begin(@Nullable FigureLayout<R> before) {
    FigureLayout<R> next = new FigureLayout<>(columns, sample, peakMw);
    layout = next;
    widths = next.widths(sample, SPARE_WIDTH);
    if (before == null || before.power().scale() != next.power().scale()) {
      out.println((before == null ? "" : System.lineSeparator()) + caption.apply(next.power()));
    }
    out.println();
    printLine(labelTitle, next.titles(), "");
    printLine("-".repeat(LABEL_WIDTH), IntStream.of(widths).mapToObj("-"::repeat).toList(), "");
    return next;
  }

  private void printLine(String label, List<String> cells, String remark) {
    StringBuilder line = new StringBuilder(String.format("%-" + LABEL_WIDTH + "s", label));
    for (int i = 0; i < widths.length; i++) {
      line.append(String.format(" %" + widths[i] + "s", cells.get(i)));
    }
    out.println(line.append(remark));
  }
}
