package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.table.TimeColumns.Count;
import dev.rampline.app.feed.time.Zones;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the columns of time: delivery before issue, UTC before local, start before end. */
public final class TimeColumnChoice {
  private static final Pattern ISSUE =
      Pattern.compile(
          "issue|creat|publi|updat|evaluat|modif|vintage|fetch|retriev|download|request|scrap|generated|receiv|abruf|abgeruf|erstell|emisi?on|emission|\\b(run|init|reference|as of|made|query|origin|base ?time)\\b");
  private static final Pattern TARGET =
      Pattern.compile("target|deliver|liefer|prognosezeit|\\bvalid\\b(?! (to|until))");
  static final Pattern LOCAL = Pattern.compile("lo[ck]al|ortszeit|\\b(lst|lt)\\b");
  private static final Pattern MINUTE = Pattern.compile("(minutes?|min|mn|mm|minuto)( utc)?");
  private static final Pattern ZONE =
      Pattern.compile("(time ?zone|tz|zeitzone|(utc )?offset)( (from|start|von))?");

  private final Layout layout;
  private final TimeCells cells;
  private final List<TableColumn> dates;
  private final List<TableColumn> clocks;
  private final @Nullable CalendarColumns calendar;

  public TimeColumnChoice(Layout layout) {
    this.layout = layout;
    cells = new TimeCells(layout);
    dates = layout.columns().stream().filter(cells::holdsDates).toList();
    clocks =
        layout.columns().stream()
            .filter(column -> cells.holdsClocks(column) && !dates.contains(column))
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
    layout.columns().stream().filter(cells::countsTime).forEach(all::add);
    return all;
  }

  /** Whether a column says when a forecast was made, and not what time it is for. */
  public static boolean isIssue(TableColumn column) {
    return column.mentions(ISSUE);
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
    Comparator<TableColumn> merit = merit(cells::hasTimeOfDay);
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
    return dates.stream().anyMatch(cells::hasTimeOfDay)
        || !clocks.isEmpty()
        || layout.columns().stream()
            .anyMatch(column -> cells.countsTime(column) && !column.name().matches(".*\\d"));
  }

  public TimeColumns choose() {
    TableColumn zone =
        layout.columns().stream()
            .filter(
                column ->
                    column.isNamed(ZONE)
                        && cells.mostly(column, cell -> Zones.offset(cell) != null))
            .findFirst()
            .orElse(null);
    TableColumn date = dates.stream().max(preference(cells::hasTimeOfDay)).orElse(null);
    if (date != null && cells.hasTimeOfDay(date)) {
      return new TimeColumns(
          date, null, null, Count.NOTHING, null, zone, cells.dashesAreRanges(date));
    }
    if (!givesDate()) {
      throw NoTable.under(layout.columns(), layout.sample().get(0));
    }
    CalendarColumns parts = date == null ? calendar : null;
    // A time of day belongs to the date beside it, so the same preference picks its partner.
    TableColumn clock = clocks.stream().max(preference(column -> true)).orElse(null);
    if (clock != null) {
      boolean ranges =
          cells.dashesAreRanges(clock)
              || layout.cells(clock).stream().allMatch(cell -> cell.matches("\\d\\d?-\\d\\d?"));
      return new TimeColumns(date, parts, clock, Count.NOTHING, null, zone, ranges);
    }
    TableColumn counter =
        layout.columns().stream()
            .filter(cells::countsTime)
            .max(
                Comparator.comparing((TableColumn column) -> column.mentions(TimeCells.HOUR))
                    .thenComparing(column -> TimeColumns.sideOf(column) != Side.END))
            .orElse(null);
    if (counter == null) {
      return new TimeColumns(date, parts, null, Count.NOTHING, null, zone, false);
    }
    for (TableColumn part : layout.columns()) {
      if (cells.countsTime(part)
          && cells.countsFromOneTo(24, counter)
          && (cells.countsFromOneTo(4, part) || cells.countsFromOneTo(12, part))) {
        Count count =
            cells.countsFromOneTo(4, part) ? Count.HOURS_AND_QUARTERS : Count.HOURS_AND_TWELFTHS;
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
    return new TimeColumns(date, parts, counter, cells.countOf(counter), minute, zone, false);
  }

  private Comparator<TableColumn> preference(Predicate<TableColumn> precise) {
    return merit(precise).thenComparing(column -> -column.index());
  }

  private Comparator<TableColumn> merit(Predicate<TableColumn> precise) {
    long most =
        Stream.concat(dates.stream(), clocks.stream())
            .mapToLong(cells::distinctCells)
            .max()
            .orElse(0);
    return Comparator.comparing((TableColumn column) -> !isIssue(column))
        .thenComparing(precise::test)
        .thenComparing(column -> Math.min(2, cells.distinctCells(column)))
        // Whatever its name, the time of issue repeats while the time of delivery moves on.
        .thenComparing(
            column -> cells.hasTimeOfDay(column) && 2 * cells.distinctCells(column) > most)
        .thenComparing(cells::showsOffset)
        .thenComparing(column -> TimeColumns.sideOf(column) != Side.END)
        .thenComparing(column -> column.mentions(TARGET));
  }
}
