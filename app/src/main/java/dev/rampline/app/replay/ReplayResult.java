package dev.rampline.app.replay;

import dev.rampline.schemas.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a replay found.
 *
 * @param executed each interval's binding decisions, as read back from the schedules topic
 * @param hindsight the best run known for what really happened; null if it could not be solved
 * @param binding each round's schedule, cut to its first interval; empty unless details were asked
 *     for
 * @param solveMillis each round's time in the solver, ascending
 */
public record ReplayResult(
    Simulation simulation,
    Account executed,
    @Nullable Account hindsight,
    List<Schedule> binding,
    List<Double> solveMillis) {
  /** The executed run as a schedule for the realised case. */
  public dev.rampline.model.Schedule executedSchedule() {
    return executed.schedule(
        simulation.system(), solveMillis.stream().mapToDouble(Double::doubleValue).sum());
  }
}
