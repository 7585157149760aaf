package dev.rampline.app.web;

import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A system's intervals in order: the binding ones of its last day, then the plan ahead.
 *
 * @param binding how many of the slices, from the first, are binding
 */
record Trace(List<Slice> slices, int binding) {
  static final Trace EMPTY = new Trace(List.of(), 0);

  private static final Duration PAST = Duration.ofDays(1);
  private static final int LEAST_PAST_INTERVALS = 24;

  Trace {
    slices = List.copyOf(slices);
  }

  /** The newest schedule replaces everything from its start on. */
  Trace after(Schedule schedule, @Nullable Double gapPercent) {
    long start = schedule.getStart().toEpochMilli();
    Duration intervals = Duration.ofMinutes(schedule.getIntervalMinutes());
    long oldest = start - Math.max(PAST.toMillis(), intervals.toMillis() * LEAST_PAST_INTERVALS);
    List<Slice> next = new ArrayList<>(slices.subList(0, binding));
    next.removeIf(slice -> slice.startMillis() < oldest || slice.startMillis() >= start);
    int past = next.size();
    Slice previous = past == 0 ? null : next.get(past - 1);
    for (ScheduleInterval interval : schedule.getIntervals()) {
      previous = Slice.of(schedule, interval, next.size() == past ? gapPercent : null, previous);
      next.add(previous);
    }
    return new Trace(next, past + 1);
  }

  /** Cut at both ends to fit, but never short of the newest binding interval. */
  Trace within(long bytes) {
    long room = binding == 0 ? 0 : Math.max(1, bytes / newestBinding().bytes());
    if (room >= slices.size()) {
      return this;
    }
    long ahead = Math.min(slices.size() - binding, Math.max(room / 2, room - binding));
    int behind = (int) (room - ahead);
    return new Trace(slices.subList(binding - behind, binding + (int) ahead), behind);
  }

  /** The place of the slice that a time lies in; null if it lies in none. */
  @Nullable Integer indexAt(Instant time, Duration interval) {
    long millis = time.toEpochMilli();
    for (int t = slices.size() - 1; t >= 0; t--) {
      long start = slices.get(t).startMillis();
      if (start <= millis) {
        return millis < start + interval.toMillis() ? t : null;
      }
    }
    return null;
  }

  Slice newestBinding() {
    return slices.get(binding - 1);
  }
}
