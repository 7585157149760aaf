package dev.rampline.app.replay;

import dev.rampline.app.print.IntervalBalance;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.schemas.Schedule;
import java.util.List;

/**
 * One round of a replay, as it was read back.
 *
 * @param index that of its binding interval, counted from 0
 * @param problem what it was planned for: what really happens now, and forecasts for later
 * @param plan the published intervals
 */
public record PlayedRound(int index, Schedule published, Problem problem, List<Interval> plan) {
  /** That of an interval of the plan, where 0 is the binding one. */
  public IntervalBalance balance(int t) {
    return IntervalBalance.of(problem, plan, t);
  }
}
