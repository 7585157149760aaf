package dev.rampline.app.feed.publish;

import dev.rampline.app.feed.FeedHints;
import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.time.Stamp;
import dev.rampline.app.feed.time.TimeOfDay;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Moves feeds in time, so that an old file can stand in for a forecast. Not API. */
public final class Shift {
  private Shift() {}

  /**
   * Moves all feeds by the same amount.
   *
   * @param target "now" for the running interval, "today" to keep the time of day, or an ISO time
   */
  public static List<TimeSeries> to(
      String target, List<TimeSeries> feeds, Instant now, Duration interval) {
    TimeSeries first = Collections.min(feeds, Comparator.comparing(TimeSeries::start));
    ZonedDateTime start = first.start().atZone(first.zone());
    ZonedDateTime today = now.atZone(first.zone());
    Instant moved =
        switch (target.toLowerCase(Locale.ROOT)) {
          case "now" ->
              now.truncatedTo(ChronoUnit.SECONDS)
                  .minusSeconds(
                      Math.floorMod(
                          now.getEpochSecond() - first.midnight().getEpochSecond(),
                          interval.toSeconds()));
          case "today" -> start.with(today.toLocalDate()).toInstant();
          default -> parse(target, first.zone());
        };
    return feeds.stream()
        .map(feed -> feed.shifted(Duration.between(first.start(), moved)))
        .toList();
  }

  private static Instant parse(String text, ZoneId zone) {
    Stamp stamp = Stamp.parse(text);
    LocalDate date =
        stamp == null || stamp.day().order() == null
            ? null
            : stamp.day().date(FeedHints.DateOrder.YMD);
    if (stamp == null || date == null) {
      throw new BadInputException(
          "--start " + Words.quoted(text) + " is not now, today or a time like 2026-03-29T00:00Z");
    }
    TimeOfDay clock =
        Objects.requireNonNullElse(TimeOfDay.parse(stamp.time(), false), TimeOfDay.MIDNIGHT);
    return date.atStartOfDay()
        .plusSeconds(clock.seconds())
        .atZone(clock.offset() == null ? zone : clock.offset())
        .toInstant();
  }
}
