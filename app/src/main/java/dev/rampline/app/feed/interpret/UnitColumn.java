package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.table.Layout;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.words.MeasureText;
import dev.rampline.app.feed.words.Names;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.model.BadInputException;
import dev.rampline.rolling.Quantity;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the column that gives the unit of a column of values, row by row. */
final class UnitColumn {
  private static final Pattern NAME =
      Pattern.compile(
          "(.* )?(" + MeasureText.LABEL + ")( (of )?measure(ment)?| code| name| \\d+)?");

  private UnitColumn() {}

  /** The one named after the values; else the only one; else the one that stands beside them. */
  static @Nullable TableColumn of(TableColumn values, Layout layout, FeedHints hints) {
    List<TableColumn> all =
        layout.columns().stream()
            .filter(column -> !column.equals(values) && column.isNamed(NAME))
            .filter(
                column -> layout.cells(column).stream().anyMatch(cell -> !Numeral.isNumber(cell)))
            .toList();
    Set<String> subjects =
        layout.columns().stream().map(UnitColumn::subject).collect(Collectors.toSet());
    List<TableColumn> own =
        all.stream()
            .filter(column -> !owner(column).isEmpty() && owner(column).equals(subject(values)))
            .toList();
    List<TableColumn> free =
        all.stream()
            .filter(column -> owner(column).isEmpty() || !subjects.contains(owner(column)))
            .toList();
    List<TableColumn> possible = own.isEmpty() ? free : own;
    TableColumn units = possible.size() == 1 ? possible.get(0) : beside(values, possible, layout);
    if (units != null) {
      return statesUnit(units, values, layout, hints) ? units : null;
    }
    List<TableColumn> stating =
        possible.stream().filter(column -> statesUnit(column, values, layout, hints)).toList();
    if (stating.stream().map(column -> Set.copyOf(layout.cells(column))).distinct().count() > 1) {
      throw new BadInputException(
          "the unit of column "
              + values.quoted()
              + " could be in any of "
              + TableColumn.listed(stating)
              + "; give --unit");
    }
    return stating.isEmpty() ? null : stating.get(0);
  }

  /** "wind" for both "wind_unit" and "wind.unit"; empty for "Units". */
  private static String owner(TableColumn units) {
    Matcher name = NAME.matcher(Names.words(units.name()));
    return name.matches() && name.group(1) != null ? name.group(1).strip() : "";
  }

  private static String subject(TableColumn values) {
    return Names.words(values.name()).replaceFirst(" value$", "");
  }

  /** Units stand on the same side of all their values, so the others show which side that is. */
  private static @Nullable TableColumn beside(
      TableColumn values, List<TableColumn> units, Layout layout) {
    List<Integer> sides =
        Stream.of(-1, 1)
            .filter(
                side ->
                    units.stream().allMatch(column -> holdsValues(layout, column.index() + side)))
            .toList();
    return units.stream()
        .filter(column -> sides.size() == 1 && column.index() + sides.get(0) == values.index())
        .findFirst()
        .orElse(null);
  }

  private static boolean holdsValues(Layout layout, int index) {
    return layout.sample().stream().anyMatch(row -> Numeral.isNumber(row.cell(index)));
  }

  private static boolean statesUnit(
      TableColumn units, TableColumn values, Layout layout, FeedHints hints) {
    return layout.cells(units).stream()
        .distinct()
        .anyMatch(cell -> isUnitOf(values, cell, hints.kind()));
  }

  /** In a table of loads and prices, one column of units speaks of only one of them. */
  private static boolean isUnitOf(TableColumn values, String text, @Nullable Quantity kind) {
    boolean money = PriceUnitText.hasMoney(text);
    MeasureText unit = MeasureText.read(text);
    // A column named Unit may list machines, like "Alpha 50 MW".
    boolean measure =
        !money && (unit.unclear() != null || (unit.measure() != null && !unit.isFigure()));
    if (kind == null || Names.words(values.name()).equals("value")) {
      return money || measure;
    }
    return kind.input().isPrice()
        ? money || (measure && !PriceUnitText.hasRate(values.title()))
        : measure;
  }
}
