package dev.rampline.rolling.internal;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.List;

/**
 * On the event clock no time passes between rounds. Each starts where the last plan left off, and a
 * reading is the value at the start of its round.
 */
record RoundTracking(Case system, Gates gates) implements Tracking {
  @Override
  public SystemState resumed(SystemState state) {
    return state;
  }

  @Override
  public SystemState opened(SystemState state, Readings readings) {
    return state;
  }

  @Override
  public SystemState stopped(SystemState state, Unit unit, Instant time) {
    return state;
  }

  /** Whether a unit was on a round ago says nothing of now, as it may have been switched since. */
  @Override
  public SystemState metered(SystemState state, UnitReport reading, Instant now) {
    boolean outdated =
        reading.on() != null && gates.round(reading.time()).isBefore(state.open().start());
    return outdated ? state : state.withReadings(state.open().readings().with(reading));
  }

  /** Never an earlier revision, since which of those there are depends on how feeds interleave. */
  @Override
  public List<Interval> lastPlan(SystemState state, Round round) {
    return round.opening().plan();
  }

  @Override
  public PlantState startOf(SystemState state, Round round, Instant from) {
    return round.opening().believing(round.state().units(), system);
  }

  @Override
  public SystemState planned(
      SystemState state, Instant from, PlantState start, PlantState next, Instant now) {
    return state;
  }
}
