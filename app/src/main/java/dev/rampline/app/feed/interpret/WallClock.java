package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints.DateOrder;
import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.table.TimeColumns;
import dev.rampline.app.feed.table.TimeColumns.Count;
import dev.rampline.app.feed.time.Durations;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.model.BadInputException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A channel's stamps on the clock on the wall: their step, and which side of it they mark. */
final class WallClock {
  private static final List<Integer> PERIODS_IN_A_DAY = List.of(24, 48, 96, 144, 288);

  /** The British market's term for a half hour. */
  private static final Pattern SETTLEMENT_PERIOD = Pattern.compile("settlement ?period");

  private static final int LONGEST_STEP = 7 * TimeOfDay.DAY;

  /** Seconds from 1970 to each reading's midnight, as if the zone were UTC. */
  private final long[] midnights;

  private final int[] seconds;
  private final int step;
  private final Side side;
  private final boolean counted;

  /** With a {@code stated} side, the stamps are taken exactly as written. */
  WallClock(
      List<Reading> readings,
      DateOrder order,
      TimeColumns columns,
      @Nullable Side stated,
      Consumer<String> notes) {
    midnights = readings.stream().mapToLong(reading -> midnight(reading, order)).toArray();
    seconds = readings.stream().mapToInt(reading -> reading.clock().seconds()).toArray();
    counted =
        columns.count() == Count.PERIODS
            || (columns.count() == Count.HOURS && columns.minute() == null);
    int least = Arrays.stream(seconds).min().orElseThrow();
    int most = Arrays.stream(seconds).max().orElseThrow();
    if (columns.count() == Count.PERIODS) {
      step = periodSeconds(most - least + 1, columns);
      side = least == 0 ? Side.START : Side.END;
      Arrays.setAll(seconds, i -> seconds[i] * step);
      return;
    }
    step = usualStep();
    boolean ranges = readings.get(0).clock().range();
    Side said = stated != null ? stated : columns.side();
    side = ranges ? Side.START : said != null ? said : inferredSide(least, most, columns, notes);
    if (stated == null && !ranges && readings.size() > 1) {
      snapToSteps(notes);
    }
  }

  long midnight(int i) {
    return midnights[i];
  }

  int seconds(int i) {
    return seconds[i];
  }

  int step() {
    return step;
  }

  Side side() {
    return side;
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
    long[] stamps = new long[seconds.length];
    Arrays.setAll(stamps, i -> midnights[i] + seconds[i]);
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

  private Side inferredSide(int least, int most, TimeColumns columns, Consumer<String> notes) {
    if (least > 0 && most >= TimeOfDay.DAY) {
      return Side.END;
    }
    if (least > 0 && counted) {
      throw new BadInputException(
          "column "
              + columns.main().quoted()
              + " has neither hour 0 nor hour 24; give --stamp start or --stamp end");
    }
    if (step < TimeOfDay.DAY && seconds[0] == step && seconds[seconds.length - 1] == 0) {
      notes.accept(
          "warning: the times run from one step past midnight to midnight; if each is the end of its step, give --stamp end");
    }
    return Side.START;
  }

  /** A stamp at 00:30 in an hourly file stands for the hour that it lies in. */
  private void snapToSteps(Consumer<String> notes) {
    int phase = seconds[0] % step;
    if (phase == 0
        || TimeOfDay.HOUR % step != 0
        || Arrays.stream(seconds).anyMatch(second -> second % step != phase)) {
      return;
    }
    Arrays.setAll(seconds, i -> seconds[i] - phase + (side == Side.END ? step : 0));
    notes.accept(
        "each time is "
            + Durations.words(phase)
            + " into a step and stands for that whole step; --stamp start keeps the times as written");
  }
}
