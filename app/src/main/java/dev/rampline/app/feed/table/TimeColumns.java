package dev.rampline.app.feed.table;

import dev.rampline.app.feed.FeedHints.Side;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that together give each row's time.
 *
 * @param date a date, with its time of day unless {@code time} is given
 * @param calendar in place of {@code date}
 * @param count what {@code time} counts, if it holds whole numbers
 * @param dashIsRange whether 01:00-02:00 is a range, and not a time with an offset
 */
public record TimeColumns(
    @Nullable TableColumn date,
    @Nullable CalendarColumns calendar,
    @Nullable TableColumn time,
    Count count,
    @Nullable TableColumn minute,
    @Nullable TableColumn zone,
    boolean dashIsRange) {
  /** What a column of whole numbers counts. */
  public enum Count {
    NOTHING,
    HOURS,
    HOURS_AND_MINUTES,
    /** Hours from 1 to 24, with their quarters from 1 to 4 in the column of minutes. */
    HOURS_AND_QUARTERS,
    /** The same, with parts from 1 to 12. */
    HOURS_AND_TWELFTHS,
    PERIODS
  }

  private static final Pattern END =
      Pattern.compile(
          "\\b(end|ending|ended|ende|fin|he|settlementdate)\\b|^(\\w+ )?(to|bis|until)\\b|\\b(to|bis|until)$|end ?time|hourend|intervalend|至|終了|[结結]束|종료");
  private static final Pattern START =
      Pattern.compile("start|begin|\\b(from|von|debut|anfang|hb)\\b|[開开]始|시작");

  static @Nullable Side sideOf(TableColumn column) {
    if (column.mentions(START)) {
      return Side.START;
    }
    return column.mentions(END) ? Side.END : null;
  }

  /** The side of the step that the header says the times are on. */
  public @Nullable Side side() {
    return sideOf(main());
  }

  public @Nullable StatedZone statedZone() {
    return all().stream()
        .map(column -> StatedZone.inTitle(column.title()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The column that says most about the time. */
  public TableColumn main() {
    return time != null ? time : all().get(0);
  }

  public List<TableColumn> all() {
    return Stream.concat(
            calendar == null ? Stream.of() : calendar.all().stream(),
            Stream.of(date, time, minute, zone))
        .filter(Objects::nonNull)
        .toList();
  }
}
