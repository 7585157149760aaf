package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.thermal;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.RollingStep;
import dev.rampline.rolling.UnitReport;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A live plant of one-minute intervals, whose cheap unit A climbs from 80 MW by 2 MW a minute. */
final class MinutePlant {
  static final Case CLIMBING =
      Case.builder("plant")
          .intervalMinutes(1)
          .add(
              thermal("A", 40, 200, 20).withRamp(Ramp.of(120).withInitialMw(80.0)),
              thermal("B", 0, 150, 45))
          .series(Series.ofLoad(180))
          .build();

  private MinutePlant() {}

  /** It has planned its first round, which starts at midnight, 10 s before that round's gate. */
  static Operation started(Case system, int gateMinutes) {
    RollingStep step = RollingStep.of(system, new Dispatcher()).withHorizonHours(0.25);
    Gates gates = new Gates(step.timeline(), Duration.ofMinutes(gateMinutes));
    return new Operation(
        new Rounds(step, new LiveClock(gates, List.of())), second(-10 - 60 * gateMinutes));
  }

  /** Counted from midnight. */
  static Instant second(int seconds) {
    return DAY.plusSeconds(seconds);
  }

  static Instant minute(int minutes) {
    return second(60 * minutes);
  }

  /** With a free battery S that holds 50 MWh, and so gives its 12 MW throughout. */
  static Case withBattery(Case system) {
    return system.toBuilder().add(Fleets.battery(12, 0, 50, null, 1)).build();
  }

  static UnitReport stored(Instant time, double mwh) {
    return new UnitReport("S", time, null, null, null, null, mwh);
  }

  /** What the battery holds at the end of the newest schedule's first interval. */
  static double storedMwh(Operation run) {
    return Fleets.first(run.last().plan()).storedMwh().get("S");
  }
}
