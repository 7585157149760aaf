package dev.rampline.rolling;

import static dev.rampline.model.internal.Times.earlier;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The intervals that one step plans.
 *
 * @param from when the plan begins to hold: at {@code start}, or later in the first interval
 * @param cycleEnds the intervals, counted from 0, at whose end final volumes and energy are due
 */
record Window(Instant start, Instant from, Duration step, int length, List<Integer> cycleEnds) {

  /**
   * A horizon's worth of intervals. Where the case has targets it runs on to the next cycle end
   * that has them, so that they never recede and no reservoir is drained for want of one.
   */
  static Window of(
      PlantState state,
      Timeline timeline,
      Duration horizon,
      boolean hasTargets,
      @Nullable Instant end) {
    Instant start = state.start();
    Instant stop = timeline.ceiling(start.plus(horizon));
    Instant last = timeline.ceiling(start.plus(RollingStep.MAX_WINDOW));
    boolean systemEnds = end != null && !end.isAfter(last);
    if (end != null && systemEnds) {
      last = timeline.ceiling(end);
    }
    List<Integer> cycleEnds = new ArrayList<>();
    if (hasTargets) {
      Instant firstWhole = timeline.cycleCeiling(state.since(), state.since());
      Instant due = start.isAfter(firstWhole) ? start : firstWhole;
      do {
        due = timeline.cycleCeiling(timeline.plus(due, 1), state.since());
        if (!due.isAfter(last) || !systemEnds) {
          cycleEnds.add(count(start, earlier(due, last), timeline) - 1);
        }
      } while (due.isBefore(earlier(stop, last)));
      stop = due;
    }
    return new Window(
        start, start, timeline.step(), count(start, earlier(stop, last), timeline), cycleEnds);
  }

  /** Only what is left of it at a time in its first interval. */
  Window restFrom(Instant time) {
    return new Window(start, time, step, length, cycleEnds);
  }

  /** Its first interval alone. */
  Window first() {
    return new Window(start, from, step, 1, cycleEnds.contains(0) ? List.of(0) : List.of());
  }

  /** The start of interval {@code t}, counted from 0. */
  Instant startOf(int t) {
    return start.plusSeconds(step.toSeconds() * t);
  }

  /** How many of its intervals are over at a time. */
  int intervalsBefore(Instant time) {
    return (int) Duration.between(start, time).dividedBy(step);
  }

  /** The part of the first interval that the plan covers. */
  double firstShare() {
    return (double) Duration.between(from, startOf(1)).toMillis() / step.toMillis();
  }

  /** The most that a restriction lets its unit give in each interval. */
  List<Double> ceilingsMw(Restriction restriction) {
    return IntStream.range(0, length)
        .mapToObj(t -> restriction.ceilingMw(t == 0 ? from : startOf(t), startOf(t + 1)))
        .toList();
  }

  /** Whether a restriction orders its unit to be on in each interval. */
  List<Boolean> mustRun(Restriction restriction) {
    return IntStream.range(0, length)
        .mapToObj(t -> restriction.runOrders().touch(t == 0 ? from : startOf(t), startOf(t + 1)))
        .toList();
  }

  private static int count(Instant from, Instant to, Timeline timeline) {
    return (int) (Duration.between(from, to).toSeconds() / timeline.step().toSeconds());
  }
}
