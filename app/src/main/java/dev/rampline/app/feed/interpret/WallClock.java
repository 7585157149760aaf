package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints.DateOrder;
import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.table.TimeColumns.Count;
import dev.rampline.app.feed.time.Day;
import dev.rampline.app.feed.time.Durations;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.model.BadInputException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A channel's stamps on the clock on the wall: their step, and which side of it they mark. */
final class WallClock {
  private static final List<Integer> PERIODS_IN_A_DAY = List.of(24, 48, 96, 144, 288);

  /** The British market's term for a half hour. */
  private static final Pattern SETTLEMENT_PERIOD = Pattern.compile("settlement ?period");

  private static final int LONGEST_STEP = 7 * TimeOfDay.DAY;

  private final PackedReadings readings;
  private final DateOrder order;
  private final int step;
  private final Side side;
  private final boolean counted;

  /** A stamp's seconds are those of its clock times this, plus {@link #shift}. */
  private int scale = 1;

  private int shift;

  /** Most rows have the day of the row before, which is then not worked out again. */
  private @Nullable Day lastDay;

  private long lastMidnight;

  /**
   * With a {@code stated} side, the stamps are taken exactly as written.
   *
   * @param described the side that the text above the table gives, asked only if it matters
   */
  WallClock(
      PackedReadings readings,
      DateOrder order,
      TimeColumns columns,
      @Nullable Side stated,
      Supplier<@Nullable Side> described,
      Consumer<String> notes) {
    this.readings = readings;
    this.order = order;
    counted =
        columns.count() == Count.PERIODS
            || (columns.count() == Count.HOURS && columns.minute() == null);
    int least = readings.indices().map(this::seconds).min().orElseThrow();
    int most = readings.indices().map(this::seconds).max().orElseThrow();
    if (columns.count() == Count.PERIODS) {
      step = periodSeconds(most - least + 1, columns);
      side = least == 0 ? Side.START : Side.END;
      scale = step;
      return;
    }
    step = usualStep();
    boolean ranges = readings.clock(0).range();
    Side said = ranges ? Side.START : stated != null ? stated : columns.side();
    if (said == null && most > 0) {
      said = least > 0 && most >= TimeOfDay.DAY ? Side.END : described.get();
    }
    side = said != null ? said : assumedSide(least, columns, notes);
    if (stated == null && !ranges && readings.size() > 1) {
      snapToSteps(notes);
    }
  }

  /** Seconds from 1970 to a reading's midnight, as if the zone were UTC. */
  long midnight(int i) {
    Day day = readings.day(i);
    if (!day.equals(lastDay)) {
      lastMidnight = midnight(readings.get(i), order);
      lastDay = day;
    }
    return lastMidnight;
  }

  int seconds(int i) {
    return readings.clock(i).seconds() * scale + shift;
  }

  int step() {
    return step;
  }

  Side side() {
    return side;
  }

  /** Whether stamps like 18:30+05:30 are whole hours of UTC, and so not part-way into a step. */
  boolean keepsToUtcHours() {
    ZoneOffset offset = readings.clock(0).offset();
    return offset != null
        && step % TimeOfDay.HOUR == 0
        && seconds(0) % TimeOfDay.HOUR != 0
        && (seconds(0) - offset.getTotalSeconds()) % TimeOfDay.HOUR == 0;
  }

  /** Whether the file numbers its hours or periods, and so may count on past a change of clock. */
  boolean isCounted() {
    return counted;
  }

  private static long midnight(Reading reading, DateOrder order) {
    LocalDate date = reading.day().date(order);
    if (date == null) {
      String readAs =
          reading.day().order() == null
              ? " in " + order.name().toLowerCase(Locale.ROOT) + " order"
              : "";
      throw reading.fault(reading.day() + " is not a date" + readAs);
    }
    return date.toEpochDay() * TimeOfDay.DAY;
  }

  private static int periodSeconds(int periods, TimeColumns columns) {
    if (columns.main().mentions(SETTLEMENT_PERIOD)) {
      return TimeOfDay.HOUR / 2;
    }
    for (int usual : PERIODS_IN_A_DAY) {
      if (Math.abs(periods - usual) <= usual / 24) {
        return TimeOfDay.DAY / usual;
      }
    }
    throw new BadInputException(
        "column "
            + columns.main().quoted()
            + " counts "
            + periods
            + " periods, which is not a whole day, so their length is unknown");
  }

  /** The commonest distance between stamps; an hour if there is only one. */
  private int usualStep() {
    long[] stamps = new long[readings.size()];
    Arrays.setAll(stamps, i -> midnight(i) + seconds(i));
    Arrays.sort(stamps);
    Map<Long, Integer> counts = new TreeMap<>();
    for (int i = 1; i < stamps.length; i++) {
      if (stamps[i] > stamps[i - 1]) {
        counts.merge(stamps[i] - stamps[i - 1], 1, Integer::sum);
      }
    }
    long usual =
        counts.isEmpty()
            ? TimeOfDay.HOUR
            : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (usual > LONGEST_STEP) {
      throw new BadInputException(
          "its rows are "
              + usual / TimeOfDay.DAY
              + " days apart, and the longest step is a week; is --date-order needed?");
    }
    return (int) usual;
  }

  private Side assumedSide(int least, TimeColumns columns, Consumer<String> notes) {
    if (least > 0 && counted) {
      throw new BadInputException(
          "column "
              + columns.main().quoted()
              + " has neither hour 0 nor hour 24; give --stamp start or --stamp end");
    }
    if (step < TimeOfDay.DAY && seconds(0) == step && seconds(readings.size() - 1) == 0) {
      notes.accept(
          "warning: the times run from one step past midnight to midnight; if each is the end of its step, give --stamp end");
    }
    return Side.START;
  }

  /** A stamp at 00:30 in an hourly file stands for the hour that it lies in. */
  private void snapToSteps(Consumer<String> notes) {
    int phase = seconds(0) % step;
    if (phase == 0
        || keepsToUtcHours()
        || TimeOfDay.HOUR % step != 0
        || readings.indices().anyMatch(i -> seconds(i) % step != phase)) {
      return;
    }
    shift = (side == Side.END ? step : 0) - phase;
    notes.accept(
        "each time is "
            + Durations.words(phase)
            + " into a step and stands for that whole step; --stamp start keeps the times as written");
  }
}
