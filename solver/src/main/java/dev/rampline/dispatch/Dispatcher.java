package dev.rampline.dispatch;

import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;

/** The default solver. */
public final class Dispatcher implements Solver {
  @Override
  public Schedule solve(Problem problem, SolveOptions options) {
    throw new UnsupportedOperationException("the default solver is not built yet");
  }
}
