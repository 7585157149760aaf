package dev.rampline.app.replay;

import dev.rampline.app.print.Starts;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Schedule;
import dev.rampline.model.Shortfall;
import java.util.List;

/**
 * What a run of decisions came to, against what really happened.
 *
 * @param imbalanceMwh unserved and surplus energy and heat, of which {@code unservedMwh} is the
 *     first
 * @param curtailedMwh wind and sun that was there and went unused, out of {@code renewableMwh}
 * @param intervals empty unless they were asked for, so that a long run takes no more memory
 */
public record Account(
    double objective,
    double cost,
    double emission,
    double unservedMwh,
    double imbalanceMwh,
    double curtailedMwh,
    double renewableMwh,
    double lossMwh,
    Starts starts,
    ClearingPrices prices,
    List<Shortfall> shortfalls,
    List<Interval> intervals) {
  /** The run as a schedule for the realised case. */
  public Schedule schedule(Case system, double solveMillis) {
    Schedule.Status status =
        shortfalls.isEmpty() ? Schedule.Status.FEASIBLE : Schedule.Status.INFEASIBLE;
    return new Schedule(
        system.name(),
        status,
        shortfalls,
        List.of(),
        system.objective(),
        objective,
        cost,
        emission,
        null,
        solveMillis,
        intervals);
  }
}
