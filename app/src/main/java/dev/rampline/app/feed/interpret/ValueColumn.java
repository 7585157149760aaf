package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.HoursAcross;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.words.Measure;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.QuantityNames;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.app.feed.words.QuantityProfile.Trait;
import dev.rampline.app.feed.words.ValueCell;
import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Picks the column that holds a quantity. */
final class ValueColumn {
  private static final Pattern COUNTER =
      Pattern.compile("id|index|no|nr|row|unnamed \\d+|.* id|ptid");

  /** Words of columns that stand beside a quantity without being it. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "\\b(dir|direction|gusts?|chill|dew|apparent|soil|clear ?sky|diffuse|direct|zenith|source|uncert|flag|quality|price|id|sd|extraterrestrial|infrared)\\b");

  private ValueColumn() {}

  static TableColumn choose(
      Quantity kind,
      Layout layout,
      Set<TableColumn> times,
      FeedHints hints,
      Consumer<String> notes) {
    List<TableColumn> others =
        layout.columns().stream().filter(column -> !times.contains(column)).toList();
    if (hints.column() != null) {
      return TableColumn.named("--column", hints.column(), others);
    }
    TableColumn last = layout.columns().get(layout.columns().size() - 1);
    if (last.name().equals(HoursAcross.VALUES)) {
      return last;
    }
    QuantityProfile profile = QuantityProfile.of(kind);
    List<TableColumn> numeric =
        others.stream().filter(column -> holdsNumbers(profile, column, layout)).toList();
    List<TableColumn> possible = possible(kind, numeric, layout);
    List<TableColumn> fitting = likeliest(kind, possible);
    if (fitting.size() == 1) {
      RivalColumns.check(kind, fitting.get(0), possible, layout, notes);
      return fitting.get(0);
    }
    if (numeric.isEmpty()) {
      throw new BadInputException(
          "no column holds numbers; the columns are " + TableColumn.listed(layout.columns()));
    }
    throw new BadInputException(
        fitting.isEmpty()
            ? "no column looks like "
                + QuantityNames.name(kind)
                + "; pick one of "
                + TableColumn.listed(numeric)
                + " with --column"
            : "several columns could be "
                + QuantityNames.name(kind)
                + ": "
                + TableColumn.listed(fitting)
                + "; pick one with --column");
  }

  /**
   * A price is never taken for another quantity, nor anything else for a price while one is there.
   */
  private static List<TableColumn> possible(
      Quantity kind, List<TableColumn> numeric, Layout layout) {
    QuantityProfile profile = QuantityProfile.of(kind);
    List<TableColumn> prices = new ArrayList<>();
    List<TableColumn> rest = new ArrayList<>();
    for (TableColumn column : numeric) {
      if (PriceColumns.isPrice(column, layout)) {
        prices.add(column);
      } else if (!isSomethingElse(profile, column)) {
        rest.add(column);
      }
    }
    if (!kind.input().isPrice()) {
      return rest;
    }
    return PriceColumns.possible(
        kind,
        prices.isEmpty()
            ? rest
            : prices.stream().filter(column -> !column.isNamed(COUNTER)).toList());
  }

  /** Those named for the quantity; failing that, those in its unit; failing that, any. */
  private static List<TableColumn> likeliest(Quantity kind, List<TableColumn> possible) {
    if (kind.input().isPrice()) {
      return PriceColumns.likeliest(kind, possible);
    }
    QuantityProfile profile = QuantityProfile.of(kind);
    List<TableColumn> named =
        possible.stream().filter(column -> profile.isNamedIn(column.title())).toList();
    if (!named.isEmpty()) {
      return named;
    }
    List<TableColumn> measured =
        possible.stream().filter(column -> column.measure() != null).toList();
    return measured.isEmpty() ? possible : measured;
  }

  private static boolean isSomethingElse(QuantityProfile profile, TableColumn column) {
    Measure measure = column.measure();
    if (column.mentions(COMPANION)
        || column.isNamed(COUNTER)
        || (measure != null && !profile.canBeIn(measure))) {
      return true;
    }
    return !profile.isNamedIn(column.title())
        && Arrays.stream(Quantity.values())
            .map(QuantityProfile::of)
            .filter(other -> !(other.has(Trait.GENERAL_WORDS) && profile.canBeIn(other.measure())))
            .anyMatch(other -> other.isNamedIn(column.title()));
  }

  /** A column named for the quantity counts even if its first rows are all gaps. */
  private static boolean holdsNumbers(QuantityProfile profile, TableColumn column, Layout layout) {
    List<String> cells =
        layout.cells(column).stream().filter(cell -> !Numeral.isGap(cell)).toList();
    return cells.isEmpty()
        ? profile.isNamedIn(column.title())
        : cells.stream().anyMatch(ValueCell::holdsNumber);
  }
}
