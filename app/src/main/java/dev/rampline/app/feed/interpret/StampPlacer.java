package dev.rampline.app.feed.interpret;

import dev.rampline.app.feed.FeedHints.Side;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.model.BadInputException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places stamps in time. Publishers disagree on how to write the days when the clock changes, so
 * each convention is tried until one makes no stamp impossible and no two collide.
 */
final class StampPlacer {

  private enum Convention {
    /** A stamp names its step by the clock at the step's start: 02:00 twice in a US autumn. */
    LABEL,
    /** An end stamp is what the clock showed at that instant: 01:00 twice. */
    CLOCK_AT_END,
    /** A stamp counts the time since midnight, so a day has 23 or 25 hours. */
    ELAPSED
  }

  private final PackedReadings readings;
  private final WallClock wall;
  private final ZoneId zone;

  /** A mark like DST means the repeated hour only if nothing but that hour carries it. */
  private final boolean marksRepeats;

  /** {@code zone} applies to the stamps that state no offset. */
  StampPlacer(PackedReadings readings, WallClock wall, ZoneId zone) {
    this.readings = readings;
    this.wall = wall;
    this.zone = zone;
    marksRepeats =
        marked().findAny().isPresent()
            && marked().allMatch(i -> isRepeated(i, 0) || isRepeated(i, wall.step()));
  }

  PlacedReadings place() {
    RuntimeException firstFault = null;
    for (Convention convention : conventions()) {
      try {
        return placeAll(convention);
      } catch (BadInputException | PlacedReadings.Collision fault) {
        firstFault = firstFault == null ? fault : firstFault;
      }
    }
    throw Objects.requireNonNull(firstFault);
  }

  /**
   * Whether only the order of the rows tells a repeated hour's passes apart, and they have none.
   */
  boolean guessesRepeatedHour() {
    return !marksRepeats
        && Math.abs(trend()) < readings.size() / 4
        && readings.indices().anyMatch(i -> readings.clock(i).offset() == null && isRepeated(i, 0));
  }

  private IntStream marked() {
    return readings.indices().filter(i -> readings.clock(i).repeated());
  }

  private List<Convention> conventions() {
    int last = wall.side() == Side.END ? TimeOfDay.DAY : TimeOfDay.DAY - 1;
    boolean longDay =
        readings.indices().anyMatch(i -> wall.seconds(i) > last && !readings.isGap(i));
    if (longDay && (wall.isCounted() || wall.side() == Side.END)) {
      return wall.side() == Side.END
          ? List.of(Convention.ELAPSED)
          : List.of(Convention.ELAPSED, Convention.LABEL);
    }
    if (wall.side() == Side.END) {
      return wall.isCounted()
          ? List.of(Convention.values())
          : List.of(Convention.LABEL, Convention.CLOCK_AT_END);
    }
    return wall.isCounted()
        ? List.of(Convention.LABEL, Convention.ELAPSED)
        : List.of(Convention.LABEL);
  }

  private PlacedReadings placeAll(Convention convention) {
    int back = wall.side() == Side.END && convention != Convention.CLOCK_AT_END ? wall.step() : 0;
    boolean descending = -trend() >= Math.max(1, readings.size() / 4);
    Set<Long> passedOnce = new HashSet<>();
    PlacedReadings placed = new PlacedReadings(readings);
    for (int n = 0; n < readings.size(); n++) {
      int i = descending ? readings.size() - 1 - n : n;
      Reading reading = readings.get(i);
      long local = wall.midnight(i) + wall.seconds(i) - back;
      Long second =
          convention == Convention.ELAPSED && reading.clock().offset() == null
              ? elapsed(i, back)
              : onTheClock(local, reading, passedOnce);
      if (second != null) {
        placed.add(second + back, i);
      } else if (!reading.isGap()) {
        throw reading.fault(
            localTime(local)
                + " does not exist in "
                + zone
                + "; if the file ignores daylight saving, give its fixed offset as --zone");
      }
    }
    placed.settle();
    return placed;
  }

  private @Nullable Long elapsed(int i, int back) {
    LocalDate date = localTime(wall.midnight(i)).toLocalDate();
    long second = date.atStartOfDay(zone).toEpochSecond() + wall.seconds(i) - back;
    return second < date.plusDays(1).atStartOfDay(zone).toEpochSecond() ? second : null;
  }

  private @Nullable Long onTheClock(long local, Reading reading, Set<Long> passedOnce) {
    ZoneOffset stated = reading.clock().offset();
    if (stated != null) {
      return local - stated.getTotalSeconds();
    }
    LocalDateTime time = localTime(local);
    ZoneOffsetTransition change = zone.getRules().getTransition(time);
    if (change == null) {
      return local - zone.getRules().getOffset(time).getTotalSeconds();
    }
    if (change.isGap()) {
      return null;
    }
    boolean secondPass = marksRepeats ? reading.clock().repeated() : !passedOnce.add(local);
    return local
        - (secondPass ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds();
  }

  private boolean isRepeated(int i, int back) {
    return zone.getRules()
            .getValidOffsets(localTime(wall.midnight(i) + wall.seconds(i) - back))
            .size()
        > 1;
  }

  /** How many more rows are later than the row above them than are earlier. */
  private long trend() {
    long trend = 0;
    for (int i = 1; i < readings.size(); i++) {
      trend +=
          Long.signum(
              wall.midnight(i) + wall.seconds(i) - wall.midnight(i - 1) - wall.seconds(i - 1));
    }
    return trend;
  }

  private static LocalDateTime localTime(long seconds) {
    return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
  }
}
