package dev.rampline.rolling;

import static java.util.Objects.requireNonNullElse;

import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import java.time.Instant;

/**
 * A unit's outage and derate, as last reported. Reports can come out of order, so each fact has the
 * time of its own newest one.
 *
 * @param maxMw infinity where there is no derate
 */
public record Restriction(boolean available, Instant availableAt, double maxMw, Instant maxMwAt) {
  private static final Instant NEVER = Instant.ofEpochMilli(Long.MIN_VALUE);

  static final Restriction NONE = new Restriction(true, NEVER, Double.POSITIVE_INFINITY, NEVER);

  Restriction after(UnitReport report) {
    Instant time = report.time();
    Boolean inService = report.available();
    Double cap = report.maxMw();
    Restriction known = this;
    if (inService != null && !time.isBefore(availableAt)) {
      known = new Restriction(inService, time, maxMw, maxMwAt);
    }
    if ((cap != null || Boolean.TRUE.equals(inService)) && !time.isBefore(maxMwAt)) {
      known =
          new Restriction(
              known.available,
              known.availableAt,
              requireNonNullElse(cap, Double.POSITIVE_INFINITY),
              time);
    }
    return known;
  }

  /** A unit that is derated below its minimum cannot run either. */
  boolean stops(Unit unit) {
    return !available || !UnitKinds.of(unit).runsUnder(unit, maxMw);
  }

  /** The most it lets a unit give; below 0 for an outage, which also stops charging and heat. */
  double ceilingMw() {
    return available ? maxMw : -1;
  }
}
