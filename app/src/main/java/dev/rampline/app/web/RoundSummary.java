package dev.rampline.app.web;

import dev.rampline.app.print.BudgetStanding;
import dev.rampline.schemas.FeedFreshness;
import dev.rampline.schemas.Schedule;
import dev.rampline.streams.Schedules;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** What the live page says of a schedule, apart from its charts. Times are epoch milliseconds. */
record RoundSummary(
    long start,
    long publishedAt,
    int revision,
    int intervals,
    double cost,
    double emission,
    @Nullable Double gapPercent,
    double solveMillis,
    Excerpt<ShortfallRow> shortfalls,
    Excerpt<LikeWarnings<String>> warnings,
    Excerpt<Freshness> feeds,
    Excerpt<BudgetStanding> budgets,
    @Nullable NetworkData network) {
  record Freshness(String feed, @Nullable Long issuedAt, boolean stale, boolean assumed) {
    private static Freshness of(FeedFreshness feed) {
      Instant issuedAt = feed.getIssuedAt();
      return new Freshness(
          feed.getFeed(),
          issuedAt == null ? null : issuedAt.toEpochMilli(),
          feed.getStale(),
          feed.getAssumed());
    }
  }

  static RoundSummary of(Schedule published, Instant publishedAt, Fleet fleet) {
    dev.rampline.model.Schedule schedule = Schedules.toModel(published);
    return new RoundSummary(
        published.getStart().toEpochMilli(),
        publishedAt.toEpochMilli(),
        published.getRevision(),
        schedule.intervals().size(),
        schedule.cost(),
        schedule.emission(),
        schedule.gapPercent(),
        schedule.solveMillis(),
        Excerpt.of(
            schedule.shortfalls().stream()
                .map(lack -> ShortfallRow.of(lack, "", fleet.budgets()))
                .toList()),
        LikeWarnings.among(schedule.warnings(), text -> text, fleet),
        Excerpt.of(
            published.getFeeds().stream()
                .map(Freshness::of)
                .sorted(
                    Comparator.comparing(Freshness::assumed)
                        .thenComparing(Freshness::stale)
                        .reversed())
                .toList()),
        Excerpt.of(BudgetStanding.allOf(fleet.budgets(), schedule.budgets())),
        NetworkData.of(fleet.network(), published.getIntervals().get(0)));
  }
}
