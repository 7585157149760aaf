package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A unit's outage and derate, as last reported. Reports can come out of order, so each fact has the
 * time of its own newest one.
 *
 * @param maxMw infinity where there is no derate
 * @param periods not API; the outages and derates that were announced with a start or an end
 */
public record Restriction(
    boolean available, Instant availableAt, double maxMw, Instant maxMwAt, List<Period> periods) {
  /** Nearly three years of a daily outage. */
  private static final int MAX_PERIODS = 1000;

  private static final double NO_DERATE = Double.POSITIVE_INFINITY;
  private static final Instant NEVER = Instant.ofEpochMilli(Long.MIN_VALUE);
  static final Restriction NONE = new Restriction(true, NEVER, NO_DERATE, NEVER, List.of());

  public Restriction {
    periods = List.copyOf(periods);
  }

  /** With nothing announced. */
  public Restriction(boolean available, Instant availableAt, double maxMw, Instant maxMwAt) {
    this(available, availableAt, maxMw, maxMwAt, List.of());
  }

  Restriction after(UnitReport report) {
    if (!report.concernsService()) {
      return this;
    }
    List<Period> known = new ArrayList<>();
    periods.forEach(period -> known.addAll(period.after(report)));
    Restriction standing = this;
    if (report.until() != null) {
      known.addAll(announcedBy(report, report.until()));
    } else if (!report.begins().isAfter(report.time())) {
      standing = replacedBy(report, !Boolean.FALSE.equals(report.available()), report.maxMw());
    } else {
      // What stands now goes on until the report takes over.
      standing = replacedBy(report, true, null);
      known.addAll(endedBy(standing, report));
      known.addAll(announcedBy(report, Period.FOREVER));
    }
    known.removeIf(period -> !period.until().isAfter(report.time()));
    if (known.size() > MAX_PERIODS) {
      throw new BadInputException(
          "unit "
              + Words.quoted(report.unit())
              + " already has "
              + MAX_PERIODS
              + " outages and derates announced");
    }
    return new Restriction(
        standing.available, standing.availableAt, standing.maxMw, standing.maxMwAt, known);
  }

  /** The most it lets a unit give throughout a span; below 0 if any of that is an outage. */
  double ceilingMw(Instant start, Instant end) {
    double ceiling = available ? maxMw : Period.OUT;
    for (Period period : periods) {
      if (period.overlaps(start, end)) {
        ceiling = Math.min(ceiling, period.ceilingMw());
      }
    }
    return ceiling;
  }

  /** The time of the newest report that it still goes by. */
  Instant reportedAt() {
    return Stream.concat(Stream.of(availableAt, maxMwAt), periods.stream().map(Period::announcedAt))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** With new values for the facts that a report speaks of, where it is the newest to do so. */
  private Restriction replacedBy(UnitReport report, boolean inService, @Nullable Double capMw) {
    Instant time = report.time();
    boolean setsService = report.available() != null && !time.isBefore(availableAt);
    boolean setsCap =
        (report.maxMw() != null || Boolean.TRUE.equals(report.available()))
            && !time.isBefore(maxMwAt);
    return new Restriction(
        setsService ? inService : available,
        setsService ? time : availableAt,
        setsCap ? requireNonNullElse(capMw, NO_DERATE) : maxMw,
        setsCap ? time : maxMwAt,
        periods);
  }

  /** What holds here but not in {@code lifted}, as periods that end when a report begins. */
  private List<Period> endedBy(Restriction lifted, UnitReport report) {
    List<Period> ending = new ArrayList<>();
    if (available != lifted.available) {
      ending.add(new Period(availableAt, report.begins(), Period.OUT, report.time()));
    }
    if (maxMw != lifted.maxMw) {
      ending.add(new Period(maxMwAt, report.begins(), maxMw, report.time()));
    }
    return ending;
  }

  private static List<Period> announcedBy(UnitReport report, Instant until) {
    List<Period> announced = new ArrayList<>();
    if (Boolean.FALSE.equals(report.available())) {
      announced.add(new Period(report.begins(), until, Period.OUT, report.time()));
    }
    if (report.maxMw() != null) {
      announced.add(new Period(report.begins(), until, report.maxMw(), report.time()));
    }
    return announced;
  }
}
