package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.table.CalendarColumns;
import dev.rampline.app.feed.table.TableColumn;
import dev.rampline.app.feed.table.TableRow;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.table.TimeColumns.Count;
import dev.rampline.app.feed.time.Day;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.app.feed.time.Zones;
import dev.rampline.app.feed.words.Numeral;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads each row's day and time of day. Equal ones are shared, so a long file stays small. */
final class TimeReader {
  private static final int MAX_REMEMBERED = 100_000;

  private final TimeColumns columns;
  private final Map<String, TimeOfDay> clocks = new HashMap<>();
  private final Map<Day, Day> days = new LinkedHashMap<>();
  private final Set<Day> rangeEnds = new HashSet<>();
  private @Nullable Day lastDay;

  /** The last stamp that was parsed in full, and its text up to its time. */
  private @Nullable Stamp parsed;

  private String parsedDate = "";

  /** A row's time. Where the file counts periods, the clock holds that count as its seconds. */
  record When(Day day, TimeOfDay clock) {}

  TimeReader(TimeColumns columns) {
    this.columns = columns;
  }

  /** Null for a row with no readable time. */
  @Nullable When read(TableRow row) {
    TableColumn date = columns.date();
    TableColumn time = columns.time();
    CalendarColumns calendar = columns.calendar();
    Stamp stamp = date == null ? null : stamp(date.cell(row));
    Day day = calendar != null ? calendar.day(row) : stamp == null ? null : stamp.day();
    if (day == null && time != null && date != null && date.cell(row).isEmpty()) {
      // Merged cells give the date only on a day's first row.
      day = lastDay;
    }
    TimeOfDay clock =
        time != null
            ? separateClock(row, time.cell(row))
            : stamp == null || stamp.time().isEmpty() ? TimeOfDay.MIDNIGHT : clock(stamp.time());
    if (day == null || clock == null) {
      return null;
    }
    if (clock.range() && stamp != null && day.order() == null && days.size() <= 1) {
      noteRangeEnd(stamp);
    }
    if (lastDay == null || !day.equals(lastDay)) {
      lastDay = days.computeIfAbsent(day, first -> first);
    }
    ZoneOffset offset =
        columns.zone() == null || clock.offset() != null
            ? null
            : Zones.offset(columns.zone().cell(row));
    return new When(lastDay, offset == null ? clock : clock.withOffset(offset));
  }

  /** Every date seen so far, in the file's order. */
  List<Day> days() {
    return List.copyOf(days.keySet());
  }

  Set<Day> rangeEnds() {
    return rangeEnds;
  }

  /** Most rows have the date of the row above, which is then not parsed again. */
  private @Nullable Stamp stamp(String text) {
    if (parsed != null && text.startsWith(parsedDate)) {
      return new Stamp(parsed.day(), text.substring(parsedDate.length()).strip());
    }
    Stamp stamp = Stamp.parseTextOrNumber(text);
    if (stamp != null && stamp.time().contains(":") && text.endsWith(stamp.time())) {
      parsed = stamp;
      parsedDate = text.substring(0, text.length() - stamp.time().length());
    }
    return stamp;
  }

  /** Only a file of a single day needs its ranges' ends to show which day comes next. */
  private void noteRangeEnd(Stamp start) {
    Stamp end = Stamp.parseTextOrNumber(TimeOfDay.rangeEnd(start.time()));
    if (end != null) {
      rangeEnds.add(end.day());
    }
  }

  private @Nullable TimeOfDay separateClock(TableRow row, String text) {
    int count = columns.count() == Count.NOTHING ? -1 : Numeral.count(text);
    if (count < 0) {
      return columns.count() == Count.PERIODS ? null : clock(text);
    }
    if (columns.count() == Count.PERIODS) {
      return TimeOfDay.at(count);
    }
    if (columns.count() == Count.HOURS_AND_QUARTERS
        || columns.count() == Count.HOURS_AND_TWELFTHS) {
      return partOfHour(count, Numeral.count(Objects.requireNonNull(columns.minute()).cell(row)));
    }
    boolean packed = columns.count() == Count.HOURS_AND_MINUTES;
    int hour = packed ? count / 100 : count;
    int minute =
        packed
            ? count % 100
            : columns.minute() == null ? 0 : Numeral.count(columns.minute().cell(row));
    return hour <= 25 && minute >= 0 && minute <= 60
        ? TimeOfDay.at(hour * TimeOfDay.HOUR + 60 * minute)
        : null;
  }

  /** A part of an hour is a range, so its clock is its start whatever the header says. */
  private @Nullable TimeOfDay partOfHour(int hour, int part) {
    int parts = columns.count() == Count.HOURS_AND_QUARTERS ? 4 : 12;
    boolean exists = hour >= 1 && hour <= 24 && part >= 1 && part <= parts;
    return exists
        ? new TimeOfDay(
            (hour - 1) * TimeOfDay.HOUR + (part - 1) * TimeOfDay.HOUR / parts, null, false, true)
        : null;
  }

  private @Nullable TimeOfDay clock(String text) {
    String start = TimeOfDay.withoutRangeEnd(text);
    TimeOfDay clock = clocks.get(start);
    if (clock == null) {
      clock = TimeOfDay.parse(text, columns.dashIsRange());
      if (clock != null && clocks.size() < MAX_REMEMBERED) {
        clocks.put(start, clock);
      }
    }
    return clock;
  }
}
