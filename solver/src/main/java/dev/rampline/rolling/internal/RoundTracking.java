package dev.rampline.rolling.internal;

import dev.rampline.model.Unit;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;

/**
 * On the event clock no time passes between rounds. Each starts where the last plan left off, and a
 * reading is the value at the start of its round.
 */
record RoundTracking() implements Tracking {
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

  @Override
  public SystemState metered(SystemState state, UnitReport reading) {
    return state.withReadings(state.open().readings().with(reading));
  }

  @Override
  public PlantState startOf(SystemState state, Round round, Instant from) {
    return round.state();
  }

  @Override
  public SystemState planned(
      SystemState state, Instant from, PlantState start, PlantState next, Instant now) {
    return state;
  }
}
