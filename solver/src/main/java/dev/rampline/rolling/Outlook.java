package dev.rampline.rolling;

import static dev.rampline.model.internal.Times.later;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All the forecasts in force for one system. Build it from {@link #EMPTY}.
 *
 * @param curves not API
 */
public record Outlook(Map<Feed, Curve> curves) {
  public static final Outlook EMPTY = new Outlook(Map.of());

  private static final Instant BEGINNING = Instant.ofEpochMilli(Long.MIN_VALUE);

  /** The longest day, which is when the clocks go back. */
  private static final Duration DAY = Duration.ofHours(25);

  public Outlook {
    curves = Collections.unmodifiableMap(new LinkedHashMap<>(curves));
  }

  /** With all of one more issue. */
  public Outlook with(ForecastIssue issue) {
    return with(issue, issue.start(), BEGINNING);
  }

  /**
   * With the part of an issue that lies at or after {@code open}. What its feed holds before {@code
   * past} is forgotten. A quantity that repeats daily keeps a day more of both, to stand in for
   * tomorrow. Not API.
   */
  public Outlook with(ForecastIssue issue, Instant open, Instant past) {
    Curve known = curves.getOrDefault(issue.feed(), Curve.EMPTY);
    Curve ahead = Curve.of(issue).from(open);
    if (ahead.pieces().isEmpty()) {
      // It must not make its feed look fresh.
      return this;
    }
    Curve merged =
        issue.feed().quantity().repeatsDaily()
            ? known.overlaid(Curve.of(issue)).from(later(past.minus(DAY), BEGINNING))
            : known.from(past).overlaid(ahead);
    Map<Feed, Curve> updated = new LinkedHashMap<>(curves);
    updated.put(issue.feed(), merged);
    return new Outlook(updated);
  }

  /** When the newest issue that bears on one unit's feed was made; null if there is none. */
  public @Nullable Instant issuedAt(Feed feed) {
    return Stream.of(curves.get(feed), curves.get(new Feed(feed.quantity(), null)))
        .filter(Objects::nonNull)
        .map(Curve::issuedAt)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Whether any forecast of one unit's feed reaches into a span. Not API. */
  public boolean covers(Feed feed, Instant start, Instant end) {
    Curve own = curves.getOrDefault(feed, Curve.EMPTY);
    return own.covers(start, end)
        || curves.getOrDefault(new Feed(feed.quantity(), null), Curve.EMPTY).covers(start, end);
  }

  /** One unit's forecasts over a span. Its own win a tie with those for every unit of its kind. */
  Curve curve(Feed feed, Instant start, Instant end) {
    Curve own = curves.get(feed);
    Curve common = feed.source() == null ? null : curves.get(new Feed(feed.quantity(), null));
    if (own == null || common == null) {
      return own != null ? own : requireNonNullElse(common, Curve.EMPTY);
    }
    Instant from = feed.quantity().repeatsDaily() ? BEGINNING : start;
    return common.around(from, end).overlaid(own.around(from, end));
  }
}
