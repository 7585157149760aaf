package dev.rampline.app.command.live;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Words the starts and stops in schedules. One in a binding interval shows only against the
 * schedule before, so this remembers which units each system was last ordered to have on.
 */
final class Switches {
  private static final int MOST_LISTED = 8;

  /** More than a trip can revise: the longest gate, in the shortest intervals. */
  private static final int ROUNDS_KEPT = 128;

  private final Map<String, NavigableMap<Instant, Map<String, Boolean>>> ordered = new HashMap<>();

  /** A line for the schedule's starts and one for its stops, if it has any. */
  List<String> linesOf(Schedule schedule) {
    List<ScheduleInterval> intervals = schedule.getIntervals();
    if (intervals.isEmpty() || intervals.get(0).getOn().isEmpty()) {
      return List.of();
    }
    NavigableMap<Instant, Map<String, Boolean>> known =
        ordered.computeIfAbsent(schedule.getSystem(), system -> new TreeMap<>());
    Instant from = requireNonNullElse(schedule.getFrom(), schedule.getStart());
    Map.Entry<Instant, Map<String, Boolean>> last = known.lowerEntry(from);
    known.tailMap(from, true).clear();
    known.put(from, intervals.get(0).getOn());
    if (known.size() > ROUNDS_KEPT) {
      known.pollFirstEntry();
    }
    Map<String, Boolean> before = last == null ? Map.of() : last.getValue();
    return Stream.of(
            line("starts", switchesTo(true, before, intervals)),
            line("stops", switchesTo(false, before, intervals)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<String> switchesTo(
      boolean on, Map<String, Boolean> before, List<ScheduleInterval> intervals) {
    List<String> switches = new ArrayList<>();
    for (int t = 0; t < intervals.size(); t++) {
      Map<String, Boolean> was = t == 0 ? before : intervals.get(t - 1).getOn();
      Map<String, Boolean> is = intervals.get(t).getOn();
      String when =
          t == 0
              ? " now"
              : " at " + LocalTime.ofInstant(intervals.get(t).getStart(), ZoneOffset.UTC) + "Z";
      is.keySet().stream()
          .filter(unit -> is.getOrDefault(unit, !on) == on && was.getOrDefault(unit, on) != on)
          .sorted(ScheduleText.G2_BEFORE_G10)
          .forEach(unit -> switches.add(unit + when));
    }
    return switches;
  }

  private static Optional<String> line(String what, List<String> switches) {
    int listed = Math.min(MOST_LISTED, switches.size());
    String more = listed < switches.size() ? ", and " + (switches.size() - listed) + " more" : "";
    return switches.isEmpty()
        ? Optional.empty()
        : Optional.of("  " + what + ": " + String.join(", ", switches.subList(0, listed)) + more);
  }
}
