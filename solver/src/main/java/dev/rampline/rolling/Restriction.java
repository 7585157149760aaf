package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.Generator;
import dev.rampline.model.Unit;
import java.time.Instant;

/**
 * A unit's outage or derate, as last reported.
 *
 * @param maxMw infinity where there is no derate
 * @param reportedAt an older report changes nothing
 */
public record Restriction(boolean available, double maxMw, Instant reportedAt) {
  static final Restriction NONE =
      new Restriction(true, Double.POSITIVE_INFINITY, Instant.ofEpochMilli(Long.MIN_VALUE));

  Restriction after(UnitReport report) {
    Boolean inService = report.available();
    Double cap = report.maxMw();
    if ((inService == null && cap == null) || report.time().isBefore(reportedAt)) {
      return this;
    }
    double otherwise = Boolean.TRUE.equals(inService) ? Double.POSITIVE_INFINITY : maxMw;
    return new Restriction(
        requireNonNullElse(inService, available),
        requireNonNullElse(cap, otherwise),
        report.time());
  }

  /** A thermal or CHP unit that is derated below its minimum cannot run either. */
  boolean stops(Unit unit) {
    return !available || (unit instanceof Generator generator && maxMw < generator.minMw());
  }

  boolean limitsAlike(Restriction other) {
    return available == other.available && (!available || maxMw == other.maxMw);
  }
}
