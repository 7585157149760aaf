package dev.rampline.rolling;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * An outage, a derate or an order to run that was announced for a span of time. Not API.
 *
 * @param ceilingMw the most that the unit may give; {@link #OUT} for an outage
 */
public record Period(Instant from, Instant until, double ceilingMw, Instant announcedAt) {
  /** Below any derate, since an outage also stops charging and heat. */
  static final double OUT = -1;

  /** The end of a period that holds until further notice. */
  static final Instant FOREVER = Instant.ofEpochMilli(Long.MAX_VALUE);

  private static final Instant ALL_ALONG = Instant.ofEpochMilli(Long.MIN_VALUE);

  /** A trip or derate that holds now, and whose end a report has announced. */
  static Period endingAt(UnitReport report, double ceilingMw) {
    return new Period(ALL_ALONG, report.begins(), ceilingMw, report.time());
  }

  boolean isOutage() {
    return ceilingMw == OUT;
  }

  boolean overlaps(Instant start, Instant end) {
    return from.isBefore(end) && until.isAfter(start);
  }

  /** What is left of it once a newer report has had its say: nothing, or one or two parts. */
  List<Period> after(UnitReport report) {
    boolean returns = Boolean.TRUE.equals(report.available());
    boolean sameFact = isOutage() ? report.available() != null : report.maxMw() != null;
    Instant end = report.until();
    if (announcedAt.isAfter(report.time()) || !(returns || sameFact)) {
      return List.of(this);
    }
    if (from.equals(ALL_ALONG)) {
      // Its end may be moved either way, but no withdrawal cuts into it.
      boolean moves = end == null && until.isAfter(report.time()) && (returns || !isOutage());
      return List.of(moves ? endingAt(report, ceilingMw) : this);
    }
    return without(report, !returns);
  }

  /**
   * What lies outside a report's own period.
   *
   * @param renews whether the report says the same again, so that from the same start it moves the
   *     end
   */
  List<Period> without(UnitReport report, boolean renews) {
    Instant start = report.begins();
    Instant end = report.until();
    // One with no end leaves later periods alone, or each "all is well" would withdraw them.
    if (!overlaps(start, end == null ? start.plusMillis(1) : end)) {
      return List.of(this);
    }
    boolean replaces = renews && start.equals(from);
    return Stream.of(between(from, start), between(end == null || replaces ? until : end, until))
        .filter(part -> part.until.isAfter(part.from))
        .toList();
  }

  private Period between(Instant start, Instant end) {
    return new Period(start, end, ceilingMw, announcedAt);
  }
}
