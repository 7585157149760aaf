package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.table.TimeColumns.Count;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.app.feed.time.Zones;
import dev.rampline.app.feed.words.Numeral;
import dev.rampline.app.feed.words.PriceUnitText;
import dev.rampline.app.feed.words.QuantityProfile;
import dev.rampline.rolling.Quantity;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the columns of time: delivery before issue, UTC before local, start before end. */
public final class TimeColumnChoice {
  private static final int ROWS_JUDGED = 15;
  private static final Pattern ISSUE =
      Pattern.compile(
          "issue|creat|publi|updat|evaluat|modif|vintage|fetch|retriev|download|request|scrap|generated|receiv|abruf|abgeruf|erstell|emisi?on|emission|\\b(run|init|reference|as of|made|query|origin|base ?time)\\b");
  private static final Pattern TARGET =
      Pattern.compile("target|deliver|liefer|prognosezeit|\\bvalid\\b(?! (to|until))");
  static final Pattern LOCAL = Pattern.compile("lo[ck]al|ortszeit|\\b(lst|lt)\\b");
  private static final Pattern HOUR =
      Pattern.compile(
          "\\b(hours?|hr|hh|he|hourending|stunde|heure|hora|ora|uur|hhmm|time|zeit|uhrzeit|時|时|시|時刻|时刻|時間|时间|시간)\\b");
  private static final Pattern PERIOD =
      Pattern.compile("\\b(period|periodo|periode|interval|sp|ptu)\\b");
  private static final Pattern MINUTE = Pattern.compile("(minutes?|min|mn|mm|minuto)( utc)?");
  private static final Pattern ZONE =
      Pattern.compile("(time ?zone|tz|zeitzone|(utc )?offset)( (from|start|von))?");
  private static final Pattern HOUR_NUMBER = Pattern.compile("(?i)(he ?)?\\d\\d?[x*]?");
  private static final Pattern DASH_TAIL = Pattern.compile("-\\d\\d?(:\\d\\d)?$");

  private final Layout layout;
  private final Set<TableColumn> timeNamed;
  private final List<TableColumn> dates;
  private final List<TableColumn> clocks;
  private final @Nullable CalendarColumns calendar;

  public TimeColumnChoice(Layout layout) {
    this.layout = layout;
    // "Day-ahead load" speaks of time too, but its 45000 is not a count of days.
    timeNamed =
        layout.columns().stream()
            .filter(
                column -> (isNamedForTime(column) || isNamedAsZone(column)) && !isQuantity(column))
            .collect(Collectors.toSet());
    dates =
        layout.columns().stream()
            .filter(column -> mostly(column, cell -> stamp(column, cell) != null))
            .toList();
    clocks =
        layout.columns().stream()
            .filter(
                column -> mostly(column, cell -> isClock(column, cell)) && !dates.contains(column))
            .toList();
    calendar = CalendarColumns.among(layout.columns());
  }

  /** Every column that holds a time, chosen or not. */
  public Set<TableColumn> allTimes(TimeColumns chosen) {
    Set<TableColumn> all = new HashSet<>(chosen.all());
    all.addAll(dates);
    all.addAll(clocks);
    if (calendar != null) {
      layout.columns().stream().filter(CalendarColumns::isPart).forEach(all::add);
    }
    layout.columns().stream().filter(this::countsTime).forEach(all::add);
    return all;
  }

  /** Whether a column says when a forecast was made, and not what time it is for. */
  public static boolean isIssue(TableColumn column) {
    return column.mentions(ISSUE);
  }

  public static boolean isNamedForTime(TableColumn column) {
    return column.mentions(Header.TIME_WORDS) || column.mentions(HOUR) || column.mentions(PERIOD);
  }

  public boolean givesDate() {
    return !dates.isEmpty() || calendar != null;
  }

  /** Warns if nothing but its place set the chosen column before another with other times. */
  public void warnOfRival(TimeColumns chosen, Consumer<String> notes) {
    TableColumn date = chosen.date();
    if (date == null || date.mentions(LOCAL) || chosen.side() != null) {
      return;
    }
    Comparator<TableColumn> merit = merit(this::hasTimeOfDay);
    List<TableColumn> rivals =
        dates.stream()
            .filter(
                other ->
                    merit.compare(other, date) == 0
                        && !other.mentions(LOCAL)
                        && !layout.cells(other).equals(layout.cells(date)))
            .toList();
    if (!rivals.isEmpty()) {
      notes.accept(
          "warning: the times are taken from "
              + date.quoted()
              + " and not from "
              + TableColumn.listed(rivals));
    }
  }

  public boolean givesTimeOfDay() {
    return dates.stream().anyMatch(this::hasTimeOfDay)
        || !clocks.isEmpty()
        || layout.columns().stream()
            .anyMatch(column -> countsTime(column) && !column.name().matches(".*\\d"));
  }

  public TimeColumns choose() {
    TableColumn zone =
        layout.columns().stream()
            .filter(
                column ->
                    column.isNamed(ZONE) && mostly(column, cell -> Zones.offset(cell) != null))
            .findFirst()
            .orElse(null);
    TableColumn date = dates.stream().max(preference(this::hasTimeOfDay)).orElse(null);
    if (date != null && hasTimeOfDay(date)) {
      return new TimeColumns(date, null, null, Count.NOTHING, null, zone, dashesAreRanges(date));
    }
    if (!givesDate()) {
      throw NoTable.under(layout.columns(), layout.sample().get(0));
    }
    CalendarColumns parts = date == null ? calendar : null;
    // A time of day belongs to the date beside it, so the same preference picks its partner.
    TableColumn clock = clocks.stream().max(preference(column -> true)).orElse(null);
    if (clock != null) {
      boolean ranges =
          dashesAreRanges(clock)
              || layout.cells(clock).stream().allMatch(cell -> cell.matches("\\d\\d?-\\d\\d?"));
      return new TimeColumns(date, parts, clock, Count.NOTHING, null, zone, ranges);
    }
    TableColumn counter =
        layout.columns().stream()
            .filter(this::countsTime)
            .max(
                Comparator.comparing((TableColumn column) -> column.mentions(HOUR))
                    .thenComparing(column -> TimeColumns.sideOf(column) != Side.END))
            .orElse(null);
    if (counter == null) {
      return new TimeColumns(date, parts, null, Count.NOTHING, null, zone, false);
    }
    for (TableColumn part : layout.columns()) {
      if (countsTime(part)
          && countsFromOneTo(24, counter)
          && (countsFromOneTo(4, part) || countsFromOneTo(12, part))) {
        Count count =
            countsFromOneTo(4, part) ? Count.HOURS_AND_QUARTERS : Count.HOURS_AND_TWELFTHS;
        return new TimeColumns(date, parts, counter, count, part, zone, false);
      }
    }
    TableColumn minute =
        layout.columns().stream()
            .filter(
                column ->
                    column.isNamed(MINUTE) && (parts == null || !parts.all().contains(column)))
            .findFirst()
            .orElse(null);
    return new TimeColumns(date, parts, counter, countOf(counter), minute, zone, false);
  }

  private Comparator<TableColumn> preference(Predicate<TableColumn> precise) {
    return merit(precise).thenComparing(column -> -column.index());
  }

  private Comparator<TableColumn> merit(Predicate<TableColumn> precise) {
    long most =
        Stream.concat(dates.stream(), clocks.stream())
            .mapToLong(this::distinctCells)
            .max()
            .orElse(0);
    return Comparator.comparing((TableColumn column) -> !isIssue(column))
        .thenComparing(precise::test)
        .thenComparing(column -> Math.min(2, distinctCells(column)))
        // Whatever its name, the time of issue repeats while the time of delivery moves on.
        .thenComparing(column -> hasTimeOfDay(column) && 2 * distinctCells(column) > most)
        .thenComparing(this::showsOffset)
        .thenComparing(column -> TimeColumns.sideOf(column) != Side.END)
        .thenComparing(column -> column.mentions(TARGET));
  }

  private long distinctCells(TableColumn column) {
    return layout.cells(column).stream().distinct().count();
  }

  private boolean showsOffset(TableColumn column) {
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
  private boolean hasTimeOfDay(TableColumn date) {
    return layout.cells(date).stream()
        .map(cell -> TimeOfDay.parse(timeIn(date, cell), false))
        .anyMatch(clock -> clock != null && clock.seconds() != 0);
  }

  /** An offset takes two values at most, where the ends of ranges take many. */
  private boolean dashesAreRanges(TableColumn column) {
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

  private boolean countsTime(TableColumn column) {
    return timeNamed.contains(column)
        && (column.mentions(HOUR) || column.mentions(PERIOD) || isNamedAsZone(column))
        && mostly(column, cell -> Numeral.count(cell) >= 0 || HOUR_NUMBER.matcher(cell).matches());
  }

  /** Loggers head their column of hours and minutes with its zone alone, like MST. */
  private boolean isNamedAsZone(TableColumn column) {
    StatedZone zone = StatedZone.inTitle(column.name());
    return zone != null
        && zone.text().equals(column.name())
        && layout.cells(column).stream()
            .map(Numeral::count)
            .allMatch(count -> count <= 2400 && count % 100 < 60)
        && layout.cells(column).stream().anyMatch(cell -> Numeral.count(cell) > 25);
  }

  private boolean countsFromOneTo(int last, TableColumn column) {
    List<Integer> counts = layout.cells(column).stream().map(Numeral::count).toList();
    return Collections.min(counts) >= 1 && Collections.max(counts) == last;
  }

  private Count countOf(TableColumn counter) {
    List<Integer> counts = layout.cells(counter).stream().map(Numeral::count).toList();
    int most = Collections.max(counts);
    if ((most >= 100 || isNamedAsZone(counter))
        && counts.stream().allMatch(count -> count % 100 < 60)) {
      return Count.HOURS_AND_MINUTES;
    }
    return counter.mentions(HOUR) && most <= 25 ? Count.HOURS : Count.PERIODS;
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

  private boolean mostly(TableColumn column, Predicate<String> test) {
    List<String> cells =
        layout.sample().stream()
            .map(column::cell)
            .filter(cell -> !cell.isEmpty())
            .limit(ROWS_JUDGED)
            .toList();
    return 2 * cells.stream().filter(test).count() > cells.size();
  }
}
