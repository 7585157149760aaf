package dev.rampline.app.study;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import java.util.Optional;

/** A schedule that the evaluator has passed, and the algorithm or solver that found it. */
record Solution(String foundBy, Schedule schedule, Evaluation evaluation) {
  /** Empty if the schedule breaks a limit or leaves demand unmet. */
  static Optional<Solution> ifFeasible(Case system, String foundBy, Schedule schedule) {
    Evaluation evaluation =
        Evaluator.evaluate(
            Problem.of(system.withObjective(schedule.weights())), schedule.intervals());
    return evaluation.isFeasible()
        ? Optional.of(new Solution(foundBy, schedule, evaluation))
        : Optional.empty();
  }
}
