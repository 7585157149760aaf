package dev.rampline.rolling;

import dev.rampline.model.Case;
import dev.rampline.model.Series;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where a system's intervals lie, and how its case's series repeats over them. One run of the
 * series is a cycle. A one-day cycle follows local time, so a day of 23 or 25 hours is one cycle.
 * Not API.
 */
public final class Timeline {
  private static final Duration DAY = Duration.ofDays(1);

  /** Only the minutes of a zone's offset matter here, and those do not change with the seasons. */
  private static final Instant ANY_RECENT_TIME = Instant.parse("2025-01-01T00:00:00Z");

  private final Duration step;
  private final ZoneId zone;
  private final @Nullable Instant seriesStart;
  private final int cycleLength;
  private final boolean daily;
  private final Instant origin;
  private final LocalTime dayStart;

  public Timeline(Case system, ZoneId zone) {
    Series series = system.series();
    this.zone = zone;
    step = Duration.ofMinutes(system.intervalMinutes());
    seriesStart = series == null ? null : series.start();
    if (seriesStart != null) {
      NewsChecks.time("series.start", seriesStart);
    }
    cycleLength = series == null ? (int) Math.max(1, DAY.dividedBy(step)) : series.length();
    daily = step.multipliedBy(cycleLength).equals(DAY);
    origin =
        seriesStart != null
            ? seriesStart.truncatedTo(ChronoUnit.MILLIS)
            : LocalDate.EPOCH
                .atStartOfDay()
                .toInstant(zone.getRules().getStandardOffset(ANY_RECENT_TIME));
    dayStart = seriesStart == null ? LocalTime.MIDNIGHT : origin.atZone(zone).toLocalTime();
  }

  /** The length of an interval. */
  public Duration step() {
    return step;
  }

  /** The start of the first interval that starts at or after a time. */
  public Instant ceiling(Instant time) {
    long millis = time.toEpochMilli();
    return Instant.ofEpochMilli(
        millis + Math.floorMod(origin.toEpochMilli() - millis, step.toMillis()));
  }

  /** The start of the interval that a time lies in. */
  public Instant floor(Instant time) {
    return plus(ceiling(time.plusMillis(1)), -1);
  }

  /** The start of the interval {@code count} after the one at {@code start}. */
  public Instant plus(Instant start, int count) {
    return start.plusSeconds(step.toSeconds() * count);
  }

  /**
   * An interval's place in the case's series.
   *
   * @param since the system's first interval; a series with no start begins at the midnight before
   */
  public int position(Instant start, Instant since) {
    if (daily) {
      return (int) (intoCycle(start).toLocalTime().toSecondOfDay() / step.toSeconds());
    }
    Instant first =
        seriesStart != null
            ? origin
            : ceiling(since.atZone(zone).toLocalDate().atStartOfDay(zone).toInstant());
    long intervals = Math.floorDiv(start.toEpochMilli() - first.toEpochMilli(), step.toMillis());
    return Math.floorMod(intervals, cycleLength);
  }

  /** The same local time, some days before. */
  Instant daysBefore(Instant time, long days) {
    return time.atZone(zone).minusDays(days).toInstant();
  }

  /** The start of the cycle that an interval lies in. */
  public Instant cycleFloor(Instant start, Instant since) {
    if (!daily) {
      return plus(start, -position(start, since));
    }
    LocalDate day = intoCycle(start).toLocalDate().plusDays(1);
    while (cycleStart(day).isAfter(start)) {
      day = day.minusDays(1);
    }
    return cycleStart(day);
  }

  /** The start of the first cycle that starts at or after an interval's start. */
  Instant cycleCeiling(Instant start, Instant since) {
    if (!daily) {
      return plus(start, Math.floorMod(-position(start, since), cycleLength));
    }
    LocalDate day = intoCycle(start).toLocalDate();
    Instant boundary = cycleStart(day);
    return boundary.isBefore(start) ? cycleStart(day.plusDays(1)) : boundary;
  }

  private Instant cycleStart(LocalDate day) {
    return ceiling(day.atTime(dayStart).atZone(zone).toInstant());
  }

  /** Local time, on a clock that shows midnight when a one-day cycle starts. */
  private LocalDateTime intoCycle(Instant time) {
    return LocalDateTime.ofInstant(time, zone).minusNanos(dayStart.toNanoOfDay());
  }
}
