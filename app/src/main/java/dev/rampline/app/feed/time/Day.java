package dev.rampline.app.feed.time;

import dev.rampline.app.feed.FeedHints.DateOrder;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A date's three numbers as written.
 *
 * @param order null where the text does not show it
 * @param dotted whether it is written like 01.02.2026, which is day first wherever it is used
 */
public record Day(int first, int second, int third, @Nullable DateOrder order, boolean dotted) {
  private static final int CENTURY_PIVOT = 70;

  public static Day of(int year, int month, int day) {
    return new Day(year, month, day, DateOrder.YMD, false);
  }

  /** The day with this number in its year, where 1 January is 1; null if there is no such. */
  public static @Nullable Day ofYear(int year, int number) {
    LocalDate first = date(year, 1, 1);
    if (first == null || number < 1 || number > first.lengthOfYear()) {
      return null;
    }
    LocalDate date = first.withDayOfYear(number);
    return of(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  /** The date, read in {@code usual} order unless it shows its own; null if there is no such. */
  public @Nullable LocalDate date(DateOrder usual) {
    return switch (order == null ? usual : order) {
      case DMY -> date(third, second, first);
      case MDY -> date(third, first, second);
      case YMD -> date(first, second, third);
    };
  }

  @Override
  public String toString() {
    String mark = order == DateOrder.YMD ? "-" : dotted ? "." : "/";
    return first + mark + second + mark + third;
  }

  private static @Nullable LocalDate date(int written, int month, int day) {
    int year = written >= 100 ? written : written + (written < CENTURY_PIVOT ? 2000 : 1900);
    boolean exists =
        year >= 1800
            && year <= 2200
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return exists ? LocalDate.of(year, month, day) : null;
  }
}
