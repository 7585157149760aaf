package dev.rampline.app.print;

import dev.rampline.app.print.FigureColumn.Content;
import dev.rampline.model.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Which columns a table shows, in what unit and to how many digits, all chosen from its values. */
public final class FigureLayout<R> {
  /** What stands for the output of a unit that is not running. */
  public static final String OFF = "off";

  private record Shown<R>(FigureColumn<R> column, DoubleFunction<String> format) {
    String cell(R row) {
      return column.off().test(row) ? OFF : format.apply(column.value().applyAsDouble(row));
    }
  }

  private final double largestMw;
  private final PowerFormat power;
  private final List<Shown<R>> shown = new ArrayList<>();

  /**
   * @param rows those of the table, or a sample of them
   * @param peakMw a power that is known to occur, whether or not in these rows
   */
  public FigureLayout(List<FigureColumn<R>> columns, List<R> rows, double peakMw) {
    largestMw =
        columns.stream()
            .filter(column -> column.content() == Content.POWER)
            .flatMapToDouble(column -> rows.stream().mapToDouble(column.value()))
            .map(Math::abs)
            .reduce(peakMw, Math::max);
    power = PowerFormat.upTo(largestMw, 1);
    for (FigureColumn<R> column : columns) {
      if (!column.optional() || rows.stream().mapToDouble(column.value()).anyMatch(power::shows)) {
        shown.add(new Shown<>(column, format(column, rows)));
      }
    }
  }

  public PowerFormat power() {
    return power;
  }

  public List<String> titles() {
    return shown.stream().map(each -> Words.printable(each.column.title())).toList();
  }

  public List<String> cells(R row) {
    return shown.stream().map(each -> each.cell(row)).toList();
  }

  /** How wide each column must be for these rows. Any power may come to be as large as the peak. */
  int[] widths(List<R> rows, int spare) {
    List<String> titles = titles();
    int[] widths = new int[shown.size()];
    for (int i = 0; i < widths.length; i++) {
      Shown<R> each = shown.get(i);
      DoubleStream values =
          each.column.content() == Content.POWER
              ? DoubleStream.of(largestMw)
              : rows.stream().mapToDouble(each.column.value());
      int widest = values.mapToObj(each.format).mapToInt(String::length).max().orElse(0);
      widths[i] = Math.max(titles.get(i).length(), widest + spare);
    }
    return widths;
  }

  /** Whether a row has a figure in any of these columns that this layout leaves out. */
  boolean omits(List<FigureColumn<R>> columns, R row) {
    return columns.stream()
        .filter(column -> column.optional() && power.shows(column.value().applyAsDouble(row)))
        .anyMatch(column -> shown.stream().noneMatch(each -> each.column.equals(column)));
  }

  private DoubleFunction<String> format(FigureColumn<R> column, List<R> rows) {
    return switch (column.content()) {
      case POWER -> power::format;
      case AMOUNT -> Digits.ofColumn(rows.stream().mapToDouble(column.value()).toArray())::format;
      case COUNT -> count -> TextTable.figure(count, 0);
      case MILLISECONDS -> millis -> TextTable.figure(millis, 1);
    };
  }
}
