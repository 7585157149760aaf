package dev.rampline.streams.store;

import dev.rampline.streams.store.avro.StoredSummary;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a system's last schedule, so that its figures outlast a restart.
 *
 * @param dispatchedUntil the end of the latest interval that has had a schedule
 * @param oldestIssue when its stalest feed was issued; null if none has reported
 * @param unservedMwh over the whole plan
 * @param missingReserveMwh likewise, in MW times hours
 * @param staleFeeds the awaited feeds that had not reported for its round
 * @param assumedFeeds the awaited feeds that no forecast covered in its first interval
 */
public record ScheduleSummary(
    Instant publishedAt,
    Instant dispatchedUntil,
    @Nullable Instant oldestIssue,
    @Nullable Double gapPercent,
    double unservedMwh,
    double missingReserveMwh,
    double solveMillis,
    List<String> staleFeeds,
    List<String> assumedFeeds) {

  StoredSummary toAvro() {
    return StoredSummary.newBuilder()
        .setPublishedAt(publishedAt.toEpochMilli())
        .setDispatchedUntil(dispatchedUntil.toEpochMilli())
        .setOldestIssue(NewsMapping.millis(oldestIssue))
        .setGapPercent(gapPercent)
        .setUnservedMwh(unservedMwh)
        .setMissingReserveMwh(missingReserveMwh)
        .setSolveMillis(solveMillis)
        .setStaleFeeds(staleFeeds)
        .setAssumedFeeds(assumedFeeds)
        .build();
  }

  static ScheduleSummary fromAvro(StoredSummary stored) {
    return new ScheduleSummary(
        Instant.ofEpochMilli(stored.getPublishedAt()),
        Instant.ofEpochMilli(stored.getDispatchedUntil()),
        NewsMapping.time(stored.getOldestIssue()),
        stored.getGapPercent(),
        stored.getUnservedMwh(),
        stored.getMissingReserveMwh(),
        stored.getSolveMillis(),
        List.copyOf(stored.getStaleFeeds()),
        List.copyOf(stored.getAssumedFeeds()));
  }
}
