package dev.rampline.rolling.internal;

import dev.rampline.model.Interval;
import dev.rampline.model.Unit;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.List;

/** How a system knows where its units stand, from its plans, trips and meter readings. */
sealed interface Tracking permits RoundTracking, CourseTracking {
  /** Brings up to date a state that lacks what this keeps, such as one from an earlier release. */
  SystemState resumed(SystemState state);

  /**
   * Notes that a round has just opened.
   *
   * @param readings those of the round before
   */
  SystemState opened(SystemState state, Readings readings);

  /** Notes that a unit stopped at a time. */
  SystemState stopped(SystemState state, Unit unit, Instant time);

  /** Notes a report that has nothing but readings of state that its unit carries. */
  SystemState metered(SystemState state, UnitReport reading, Instant now);

  /** The plan that the solver is to start from in a round, and to keep unless it gains. */
  List<Interval> lastPlan(SystemState state, Round round);

  /** What a plan for a round starts from, if it holds from a time. */
  PlantState startOf(SystemState state, Round round, Instant from);

  /** Notes that a plan, which holds from a time, is published. */
  SystemState planned(
      SystemState state, Instant from, PlantState start, PlantState next, Instant now);
}
