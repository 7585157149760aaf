package dev.rampline.app.feed;

import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks the column that holds a quantity. */
final class ValueColumn {
  private static final Pattern COUNTER =
      Pattern.compile("id|index|no|nr|row|unnamed \\d+|.* id|ptid");

  private ValueColumn() {}

  static Column choose(Quantity kind, Layout layout, Set<Column> times, Hints hints) {
    List<Column> others =
        layout.columns().stream().filter(column -> !times.contains(column)).toList();
    if (hints.column() != null) {
      return Column.named("--column", hints.column(), others);
    }
    Column last = layout.columns().get(layout.columns().size() - 1);
    if (last.name().equals(HoursAcross.VALUES)) {
      return last;
    }
    List<Column> numeric =
        others.stream().filter(column -> holdsNumbers(kind, column, layout)).toList();
    List<Column> fitting = fitting(kind, numeric);
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (numeric.isEmpty()) {
      throw new BadInputException(
          "no column holds numbers; the columns are " + Column.listed(layout.columns()));
    }
    throw new BadInputException(
        fitting.isEmpty()
            ? "no column looks like "
                + Kinds.name(kind)
                + "; pick one of "
                + Column.listed(numeric)
                + " with --column"
            : "several columns could be "
                + Kinds.name(kind)
                + ": "
                + Column.listed(fitting)
                + "; pick one with --column");
  }

  /** Those named for the quantity; failing that, those in its unit; failing that, any. */
  private static List<Column> fitting(Quantity kind, List<Column> numeric) {
    List<Column> possible =
        numeric.stream().filter(column -> !isSomethingElse(kind, column)).toList();
    List<Column> named =
        possible.stream().filter(column -> Kinds.isNamedIn(kind, column.title())).toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<Column> measured = possible.stream().filter(column -> column.measure() != null).toList();
    return measured.isEmpty() ? possible : measured;
  }

  private static boolean isSomethingElse(Quantity kind, Column column) {
    Measure measure = column.measure();
    if (Kinds.isCompanion(column.title())
        || column.isNamed(COUNTER)
        || (measure != null && !measure.fits(kind))) {
      return true;
    }
    // "Demand" is as fit a name for heat or driving as for load.
    return !Kinds.isNamedIn(kind, column.title())
        && Arrays.stream(Quantity.values())
            .anyMatch(
                other ->
                    Kinds.isNamedIn(other, column.title())
                        && !(other == Quantity.LOAD && Measure.standard(other).fits(kind)));
  }

  /** A column named for the quantity counts even if its first rows are all gaps. */
  private static boolean holdsNumbers(Quantity kind, Column column, Layout layout) {
    List<String> cells =
        layout.cells(column).stream().filter(cell -> !Numeral.isGap(cell)).toList();
    return cells.isEmpty()
        ? Kinds.isNamedIn(kind, column.title())
        : cells.stream().anyMatch(cell -> Numeral.isNumber(withoutUnit(cell)));
  }

  /** The number in a cell like "12.5 kW". */
  static String withoutUnit(String cell) {
    int end = cell.length();
    if (end == 0 || (Character.isDigit(cell.charAt(end - 1)) && cell.indexOf('/') < 0)) {
      return cell;
    }
    String number = cell.replaceFirst("(?<=\\d) ?[\\p{L}°].*", "");
    return Measure.isUnit(cell.substring(number.length())) ? number : cell;
  }
}
