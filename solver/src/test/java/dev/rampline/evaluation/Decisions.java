package dev.rampline.evaluation;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.Map;

/** Short ways to state a plan and read what it breaks. */
final class Decisions {
  private Decisions() {}

  /** One unit serves exactly the load, so only its own limits can break. */
  static Problem alone(Unit unit, Series series) {
    return Problem.of(Case.builder("test").add(unit).series(series).build());
  }

  static List<Interval> following(Problem problem) {
    String id = problem.system().units().get(0).id();
    return problem.series().load().stream()
        .map(mw -> Interval.builder().powerMw(Map.of(id, mw)).build())
        .toList();
  }

  static List<String> broken(Problem problem, List<Interval> plan) {
    return Evaluator.evaluate(problem, plan).violations().stream()
        .map(Violation::describe)
        .toList();
  }

  static List<String> broken(Problem problem) {
    return broken(problem, following(problem));
  }

  static Problem derated(Problem problem, double mw) {
    return new Problem(
        problem.system(), problem.cycleEnds(), Map.of(problem.system().units().get(0).id(), mw));
  }
}
