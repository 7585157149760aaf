package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * When a unit has been ordered to be on. Orders are moved and withdrawn as outages are. Not API.
 *
 * @param liftedAt the time of the newest report that lifted the order then in force, so that an
 *     older order which comes late stays lifted
 */
public record RunOrders(List<Period> periods, Instant liftedAt) {
  static final RunOrders NONE = new RunOrders(List.of(), Instant.ofEpochMilli(Long.MIN_VALUE));

  public RunOrders {
    periods = List.copyOf(periods);
  }

  RunOrders after(UnitReport report) {
    Boolean mustRun = report.mustRun();
    if (mustRun == null) {
      return this;
    }
    Instant time = report.time();
    List<Period> known = new ArrayList<>();
    for (Period period : periods) {
      known.addAll(
          period.announcedAt().isAfter(time) ? List.of(period) : period.without(report, mustRun));
    }
    boolean lifted = time.isBefore(liftedAt) && !report.begins().isAfter(liftedAt);
    if (mustRun && !lifted) {
      Instant until = requireNonNullElse(report.until(), Period.FOREVER);
      known.add(new Period(report.begins(), until, Double.POSITIVE_INFINITY, time));
    }
    known.removeIf(period -> !period.until().isAfter(time));
    boolean lifts = !mustRun && report.until() == null && !report.begins().isAfter(time);
    return new RunOrders(known, lifts && time.isAfter(liftedAt) ? time : liftedAt);
  }

  /** Whether an order holds in any part of a span. */
  boolean touch(Instant start, Instant end) {
    return periods.stream().anyMatch(period -> period.overlaps(start, end));
  }

  Stream<Instant> reportTimes() {
    return Stream.concat(Stream.of(liftedAt), periods.stream().map(Period::announcedAt));
  }
}
