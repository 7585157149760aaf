package dev.rampline.app.service;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import java.time.Duration;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Counts one kind of shortfall in a system's binding intervals, once however they are revised. */
final class ClosedRounds {
  /** Longer than the earliest gate and the longest interval together. */
  private static final Duration REVISABLE = Duration.ofHours(4);

  private static final double MILLIS_AN_HOUR = 3_600_000;

  private final ToDoubleFunction<ScheduleInterval> mw;
  private final NavigableMap<Instant, Double> countedMwh = new TreeMap<>();
  private @Nullable Instant openRound;
  private double openMwh;

  ClosedRounds(ToDoubleFunction<ScheduleInterval> mw) {
    this.mw = mw;
  }

  /** Returns the MWh that this schedule adds to that of closed rounds. */
  double update(Schedule schedule) {
    Instant start = schedule.getStart();
    double hours = schedule.getIntervalMinutes() / 60.0;
    double elapsed =
        Duration.between(start, requireNonNullElse(schedule.getFrom(), start)).toMillis()
            / (hours * MILLIS_AN_HOUR);
    double mwh = hours * mw.applyAsDouble(schedule.getIntervals().get(0));
    return settle(start, elapsed * countedMwh.getOrDefault(start, 0.0) + (1 - elapsed) * mwh);
  }

  /** The open round may yet be revised down, so it waits; a trip revises a closed one up. */
  private double settle(Instant start, double mwh) {
    if (openRound != null && start.isBefore(openRound)) {
      return count(start, mwh);
    }
    double settledMwh =
        openRound == null || start.equals(openRound) ? 0 : count(openRound, openMwh);
    openRound = start;
    openMwh = mwh;
    return settledMwh;
  }

  private double count(Instant start, double mwh) {
    double moreMwh = mwh - countedMwh.getOrDefault(start, 0.0);
    if (moreMwh <= 0) {
      return 0;
    }
    countedMwh.put(start, mwh);
    countedMwh.headMap(start.minus(REVISABLE), false).clear();
    return moreMwh;
  }
}
