package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.FeedHints.DateOrder;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.time.Day;
import dev.rampline.model.BadInputException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles whether 01/02/2026 is in January or February, by which makes the days follow on. */
final class DateOrderChoice {
  private static final Pattern DAY_FIRST = Pattern.compile("\\b(dd?|tt|jj) mm? [yja]{2}");
  private static final Pattern MONTH_FIRST = Pattern.compile("\\bmm? dd? yy");

  private DateOrderChoice() {}

  static DateOrder of(TimeReader times, TimeColumns columns, FeedHints hints) {
    if (hints.dateOrder() != null) {
      return hints.dateOrder();
    }
    List<Day> unsure =
        Stream.concat(times.days().stream(), times.rangeEnds().stream())
            .filter(day -> day.order() == null)
            .toList();
    if (unsure.isEmpty()) {
      return DateOrder.YMD;
    }
    List<DateOrder> best =
        best(
            best(List.of(DateOrder.values()), order -> validCount(unsure, order)),
            order -> continuity(unsure, order));
    // Nothing speaks for a two-digit year in front unless it alone is left.
    List<DateOrder> usual =
        best.stream().filter(order -> best.size() == 1 || order != DateOrder.YMD).toList();
    if (usual.size() == 1 || unsure.stream().allMatch(day -> day.first() == day.second())) {
      return usual.get(0);
    }
    if (columns.all().stream().anyMatch(column -> column.mentions(MONTH_FIRST))) {
      return DateOrder.MDY;
    }
    if (unsure.get(0).dotted()
        || columns.all().stream().anyMatch(column -> column.mentions(DAY_FIRST))) {
      return DateOrder.DMY;
    }
    throw new BadInputException(
        "the date "
            + unsure.get(0)
            + " could be day first or month first; give --date-order dmy or --date-order mdy");
  }

  private static List<DateOrder> best(List<DateOrder> orders, ToLongFunction<DateOrder> score) {
    long top = orders.stream().mapToLong(score).max().orElseThrow();
    return orders.stream().filter(order -> score.applyAsLong(order) == top).toList();
  }

  private static long validCount(List<Day> days, DateOrder order) {
    return days.stream().filter(day -> day.date(order) != null).count();
  }

  /** How many of the dates are followed by the next day. */
  private static long continuity(List<Day> days, DateOrder order) {
    Set<LocalDate> dates =
        days.stream()
            .map(day -> day.date(order))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return dates.stream().filter(date -> dates.contains(date.plusDays(1))).count();
  }
}
