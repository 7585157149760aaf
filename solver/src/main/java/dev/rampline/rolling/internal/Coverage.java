package dev.rampline.rolling.internal;

import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.Plan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How well forecasts backed a plan.
 *
 * @param feeds those that are awaited or have reported
 * @param assumed for each interval, the feeds that matter to it but that no forecast covers
 */
public record Coverage(List<Freshness> feeds, List<List<Feed>> assumed) {
  /**
   * How fresh a feed was.
   *
   * @param issuedAt null if it has never reported
   * @param stale whether it is awaited and had not reported for the round
   * @param assumed whether it is awaited and no forecast covers the round's interval
   */
  public record Freshness(Feed feed, @Nullable Instant issuedAt, boolean stale, boolean assumed) {}

  /** No feed is to blame for a round that the dispatcher missed. */
  static Coverage of(Plan plan, Instant round, Outlook outlook, RoundClock clock, boolean missed) {
    Case system = plan.problem().system();
    Series series = plan.problem().series();
    Set<Feed> awaited = new LinkedHashSet<>(clock.awaited());
    List<Feed> used =
        Feed.allOf(system).stream()
            .filter(
                feed ->
                    awaited.contains(feed)
                        || !feed.valuesIn(series).isEmpty()
                        || feed.distributionIn(system) != null)
            .toList();
    List<List<Feed>> assumed = new ArrayList<>();
    for (int t = 0; t < series.length(); t++) {
      Instant start = clock.gates().timeline().plus(round, t);
      Instant end = clock.gates().end(start);
      assumed.add(used.stream().filter(feed -> !outlook.covers(feed, start, end)).toList());
    }
    Set<Feed> assumedFirst = Set.copyOf(assumed.get(0));
    Set<Feed> listed = new LinkedHashSet<>(awaited);
    outlook.curves().keySet().stream()
        .sorted(Comparator.comparing(Feed::toString))
        .forEach(feed -> listed.addAll(feed.resolve(system)));
    return new Coverage(
        listed.stream()
            .map(
                feed ->
                    new Freshness(
                        feed,
                        outlook.issuedAt(feed),
                        awaited.contains(feed) && !missed && clock.isStale(feed, outlook, round),
                        awaited.contains(feed) && assumedFirst.contains(feed)))
            .toList(),
        assumed);
  }
}
