package dev.rampline.rolling.internal;

import static dev.rampline.model.internal.Times.earlier;

import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.internal.Times;
import dev.rampline.model.kinds.OnOff;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import dev.rampline.rolling.UnitReport;
import java.time.Duration;
import java.time.Instant;

/** What it means, on the live clock, that a unit with commitment was seen to be on or off. */
record Observation(SystemState state, Case system, Generator unit, UnitReport reading) {
  /** A unit that starts or stops this much before or after its order is still following it. */
  private static final Duration LEEWAY = Duration.ofMinutes(15);

  SystemState takenIn(Instant now) {
    if (expected().on() == isOn()) {
      return confirmed();
    }
    return isLate() || isEarly() ? state : overruled(earlier(reading.time(), now));
  }

  private boolean isOn() {
    return Boolean.TRUE.equals(reading.on());
  }

  private OnOff expected() {
    return OnOff.of(unit, state.course().at(unit, reading.time()));
  }

  /** It has only just been ordered to switch, and has not yet been seen to do so. */
  private boolean isLate() {
    UnitReport newest = state.open().readings().of(unit.id());
    Boolean lastSeen = newest == null ? null : newest.on();
    return expected().hours() < Times.hours(reading.time(), reading.time().plus(LEEWAY))
        && (lastSeen == null || lastSeen == isOn());
  }

  private boolean isEarly() {
    Instant time = reading.time();
    return state.course().legs().stream()
        .filter(leg -> !leg.from().isBefore(time) && !leg.from().isAfter(time.plus(LEEWAY)))
        .anyMatch(leg -> OnOff.of(unit, leg.endOf(unit.id())).on() == isOn());
  }

  /** An output that was metered earlier keeps its own time, since it is judged by that. */
  private SystemState confirmed() {
    Readings readings = state.open().readings();
    UnitReport newest = readings.of(unit.id());
    boolean keepsTime = newest != null && newest.meteredMw() != null && reading.meteredMw() == null;
    return state.withReadings(
        readings.with(newest != null && keepsTime ? newest.withOn(isOn()) : reading));
  }

  /** As after a trip, the unit stays as it is until every round has been planned again. */
  private SystemState overruled(Instant since) {
    UnitState seen =
        UnitState.TRIPPED
            .with(Carried.HOURS_OFF, 0.0)
            .with(Carried.OUTPUT_MW, isOn() ? unit.minMw() : 0)
            .overlaid(reading.readings());
    return state
        .withCourse(state.course().halted(unit, since, seen, system))
        .withReadings(state.open().readings().replaced(reading))
        .allDueAgain();
  }
}
