package dev.rampline.app.feed.publish;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Moves feeds in time, so that an old file can stand in for a forecast. Not API. */
public final class Shift {
  private Shift() {}

  /**
   * Moves all feeds by the same amount.
   *
   * @param target "now" for the running interval, "today" to keep the time of day, "next", or an
   *     ISO time
   * @param firstOpen what "next" stands for: the start of the first interval that is still open
   */
  public static List<TimeSeries> to(
      String target, List<TimeSeries> feeds, Instant now, Duration interval, Instant firstOpen) {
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
          case "next" -> firstOpen;
          case "today" -> start.with(today.toLocalDate()).toInstant();
          default -> parse(target, first.zone());
        };
    return feeds.stream()
        .map(feed -> feed.shifted(Duration.between(first.start(), moved)))
        .toList();
  }

  private static Instant parse(String text, ZoneId zone) {
    Instant time = GivenTime.parse(text, zone);
    if (time == null) {
      throw new BadInputException(
          "--start "
              + Words.quoted(text)
              + " is not next, now, today or a time like 2026-03-29T00:00Z");
    }
    return time;
  }
}
