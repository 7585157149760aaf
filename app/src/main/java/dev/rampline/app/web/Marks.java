package dev.rampline.app.web;

import dev.rampline.schemas.FeedFreshness;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.ScheduleInterval;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What sets an interval apart.
 *
 * @param missed whether it ended before its round could be planned
 * @param assumed the feeds that are awaited or have reported, and that no forecast covers; one that
 *     nobody sends would mark every interval
 * @param out the units that are out of service
 */
record Marks(boolean missed, List<String> assumed, List<String> out) {
  private static final int NAME_BYTES = 60;

  static Marks of(Schedule schedule, ScheduleInterval interval) {
    return new Marks(
        schedule.getMissed(),
        expected(interval.getAssumed(), schedule),
        interval.getOutOfService());
  }

  /** Roughly the most of the heap that its names take. */
  long bytes() {
    return (long) NAME_BYTES * (assumed.size() + out.size());
  }

  private static List<String> expected(List<String> feeds, Schedule schedule) {
    if (feeds.isEmpty()) {
      return List.of();
    }
    Set<String> listed =
        schedule.getFeeds().stream().map(FeedFreshness::getFeed).collect(Collectors.toSet());
    return feeds.stream().filter(listed::contains).toList();
  }
}
