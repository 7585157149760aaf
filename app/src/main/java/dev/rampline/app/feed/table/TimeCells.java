package dev.rampline.app.feed.table;

import dev.rampline.app.feed.table.TimeColumns.Count;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.rolling.Quantity;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the first cells of a column show about the times in it. */
public final class TimeCells {
  private static final int ROWS_JUDGED = 15;

  static final Pattern HOUR =
      Pattern.compile(
          "\\b(hours?|hr|hh|he|hourending|stunde|heure|hora|ora|uur|hhmm|time|zeit|uhrzeit|時|时|시|時刻|时刻|時間|时间|시간)\\b");

  private static final Pattern PERIOD =
      Pattern.compile("\\b(period|periodo|periode|interval|sp|ptu)\\b");

  private static final Pattern HOUR_NUMBER = Pattern.compile("(?i)(he ?)?\\d\\d?[x*]?");

  private static final Pattern DASH_TAIL = Pattern.compile("-\\d\\d?(:\\d\\d)?$");

  private final Layout layout;
  private final Set<TableColumn> timeNamed;

  TimeCells(Layout layout) {
    this.layout = layout;
    // "Day-ahead load" speaks of time too, but its 45000 is not a count of days.
    timeNamed =
        layout.columns().stream()
            .filter(
                column -> (isNamedForTime(column) || isNamedAsZone(column)) && !isQuantity(column))
            .collect(Collectors.toSet());
  }

  public static boolean isNamedForTime(TableColumn column) {
    return column.mentions(Header.TIME_WORDS) || column.mentions(HOUR) || column.mentions(PERIOD);
  }

  boolean holdsDates(TableColumn column) {
    return mostly(column, cell -> stamp(column, cell) != null);
  }

  boolean holdsClocks(TableColumn column) {
    return mostly(column, cell -> isClock(column, cell));
  }

  boolean showsOffset(TableColumn column) {
    StatedZone stated = StatedZone.inTitle(column.title());
    return (stated != null && stated.zone().equals(ZoneOffset.UTC))
        || mostly(
            column,
            cell -> {
              TimeOfDay clock = TimeOfDay.parse(timeIn(column, cell), false);
              return clock != null && clock.offset() != null;
            });
  }

  /** A spreadsheet gives every date a time of midnight, which says nothing. */
  boolean hasTimeOfDay(TableColumn date) {
    return layout.cells(date).stream()
        .map(cell -> TimeOfDay.parse(timeIn(date, cell), false))
        .anyMatch(clock -> clock != null && clock.seconds() != 0);
  }

  /** An offset takes two values at most, where the ends of ranges take many. */
  boolean dashesAreRanges(TableColumn column) {
    return layout.cells(column).stream()
                .filter(cell -> cell.lastIndexOf('-') >= cell.length() - "-00:00".length())
                .map(cell -> DASH_TAIL.matcher(timeIn(column, cell)))
                .filter(Matcher::find)
                .map(Matcher::group)
                .distinct()
                .count()
            > 2
        || mostly(column, cell -> cell.matches("\\d\\d?:\\d\\d-\\d\\d?:\\d\\d"));
  }

  boolean countsTime(TableColumn column) {
    return timeNamed.contains(column)
        && (column.mentions(HOUR) || column.mentions(PERIOD) || isNamedAsZone(column))
        && mostly(column, cell -> Numeral.count(cell) >= 0 || HOUR_NUMBER.matcher(cell).matches());
  }

  boolean countsFromOneTo(int last, TableColumn column) {
    List<Integer> counts = layout.cells(column).stream().map(Numeral::count).toList();
    return Collections.min(counts) >= 1 && Collections.max(counts) == last;
  }

  Count countOf(TableColumn counter) {
    List<Integer> counts = layout.cells(counter).stream().map(Numeral::count).toList();
    int most = Collections.max(counts);
    if ((most >= 100 || isNamedAsZone(counter))
        && counts.stream().allMatch(count -> count % 100 < 60)) {
      return Count.HOURS_AND_MINUTES;
    }
    return counter.mentions(HOUR) && most <= 25 ? Count.HOURS : Count.PERIODS;
  }

  boolean mostly(TableColumn column, Predicate<String> test) {
    List<String> cells =
        layout.sample().stream()
            .map(column::cell)
            .filter(cell -> !cell.isEmpty())
            .limit(ROWS_JUDGED)
            .toList();
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  long distinctCells(TableColumn column) {
    return layout.cells(column).stream().distinct().count();
  }

  /** Loggers head their column of hours and minutes with its zone alone, like MST. */
  private boolean isNamedAsZone(TableColumn column) {
    StatedZone zone =
        column.name().length() > "UTC+00:00".length() ? null : StatedZone.inTitle(column.name());
    return zone != null
        && zone.text().equals(column.name())
        && layout.cells(column).stream()
            .map(Numeral::count)
            .allMatch(count -> count <= 2400 && count % 100 < 60)
        && layout.cells(column).stream().anyMatch(cell -> Numeral.count(cell) > 25);
  }

  private boolean isClock(TableColumn column, String cell) {
    return (cell.contains(":") || timeNamed.contains(column))
        && !Numeral.isNumber(cell)
        && !HOUR_NUMBER.matcher(cell).matches()
        && TimeOfDay.parse(cell, true) != null;
  }

  private @Nullable Stamp stamp(TableColumn column, String cell) {
    Stamp stamp = Stamp.parse(cell);
    return stamp == null && timeNamed.contains(column) ? Stamp.parseTextOrNumber(cell) : stamp;
  }

  private static boolean isQuantity(TableColumn column) {
    return column.measure() != null
        || PriceUnitText.hasMoney(column.title())
        || Arrays.stream(Quantity.values())
            .map(QuantityProfile::of)
            .anyMatch(profile -> profile.isNamedIn(column.title()));
  }

  private String timeIn(TableColumn column, String cell) {
    Stamp stamp = stamp(column, cell);
    return stamp == null ? cell : stamp.time();
  }
}
