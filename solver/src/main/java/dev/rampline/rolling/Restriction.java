package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.BadInputException;
import dev.rampline.model.internal.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A unit's outage, derate and orders to run, as last reported. Reports can come out of order, so
 * each fact has the time of its own newest one.
 *
 * @param maxMw infinity where there is no derate
 * @param periods not API; the outages and derates that were announced with a start or an end
 * @param runOrders not API
 */
public record Restriction(
    boolean available,
    Instant availableAt,
    double maxMw,
    Instant maxMwAt,
    List<Period> periods,
    RunOrders runOrders) {
  /** Nearly three years of a daily outage. */
  private static final int MAX_PERIODS = 1000;

  private static final double NO_DERATE = Double.POSITIVE_INFINITY;
  private static final Instant NEVER = Instant.ofEpochMilli(Long.MIN_VALUE);
  static final Restriction NONE =
      new Restriction(true, NEVER, NO_DERATE, NEVER, List.of(), RunOrders.NONE);

  public Restriction {
    periods = List.copyOf(periods);
  }

  /** With nothing announced. */
  public Restriction(boolean available, Instant availableAt, double maxMw, Instant maxMwAt) {
    this(available, availableAt, maxMw, maxMwAt, List.of(), RunOrders.NONE);
  }

  /** With no order to run. */
  public Restriction(
      boolean available, Instant availableAt, double maxMw, Instant maxMwAt, List<Period> periods) {
    this(available, availableAt, maxMw, maxMwAt, periods, RunOrders.NONE);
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
      standing = replacedBy(report);
    } else {
      standing = liftedLater(report, known);
      known.addAll(announcedBy(report, Period.FOREVER));
    }
    known.removeIf(period -> !period.until().isAfter(report.time()));
    RunOrders orders = runOrders.after(report);
    if (known.size() + orders.periods().size() > MAX_PERIODS) {
      throw new BadInputException(
          "unit "
              + Words.quoted(report.unit())
              + " already has "
              + MAX_PERIODS
              + " outages and derates announced, orders to run included");
    }
    return new Restriction(
        standing.available, standing.availableAt, standing.maxMw, standing.maxMwAt, known, orders);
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
    return Stream.of(
            Stream.of(availableAt, maxMwAt),
            periods.stream().map(Period::announcedAt),
            runOrders.reportTimes())
        .flatMap(times -> times)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** With new values for the facts that a report speaks of, where it is the newest to do so. */
  private Restriction replacedBy(UnitReport report) {
    boolean service = setsService(report);
    boolean cap = setsCap(report);
    return new Restriction(
        service ? Boolean.TRUE.equals(report.available()) : available,
        service ? report.time() : availableAt,
        cap ? requireNonNullElse(report.maxMw(), NO_DERATE) : maxMw,
        cap ? report.time() : maxMwAt,
        periods,
        runOrders);
  }

  /** Without the trip or derate that a report will end, which joins the periods until then. */
  private Restriction liftedLater(UnitReport report, List<Period> known) {
    boolean returns = !available && setsService(report) && Boolean.TRUE.equals(report.available());
    boolean uncaps = maxMw != NO_DERATE && setsCap(report);
    if (returns) {
      known.add(Period.endingAt(report, Period.OUT));
    }
    if (uncaps) {
      known.add(Period.endingAt(report, maxMw));
    }
    return new Restriction(
        available || returns,
        returns ? report.time() : availableAt,
        uncaps ? NO_DERATE : maxMw,
        uncaps ? report.time() : maxMwAt,
        periods,
        runOrders);
  }

  private boolean setsService(UnitReport report) {
    return report.available() != null && !report.time().isBefore(availableAt);
  }

  private boolean setsCap(UnitReport report) {
    return (report.maxMw() != null || Boolean.TRUE.equals(report.available()))
        && !report.time().isBefore(maxMwAt);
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
