package dev.rampline.dispatch;

import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import java.util.List;

/** The default solver. */
public final class Dispatcher implements Solver {
  @Override
  public Schedule solve(Problem problem, SolveOptions options) {
    long startNanos = System.nanoTime();
    Effort effort = new Effort(options, startNanos);
    Search search =
        new Search(problem, false, options.warmStart(), effort, Chance.seeded(options.seed()));
    search.run(options.warmStart());
    if (!search.succeeded()) {
      search =
          new Search(problem, true, options.warmStart(), effort, Chance.seeded(options.seed()));
      search.run(options.warmStart());
    }
    List<Interval> intervals = search.intervals();
    return Evaluator.certify(
        problem, intervals, search.bound(), (System.nanoTime() - startNanos) / 1e6);
  }
}
