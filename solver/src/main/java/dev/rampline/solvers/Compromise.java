package dev.rampline.solvers;

import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;

/**
 * Makes another solver aim at the best compromise of cost and emission, whatever the problem's
 * weights. The schedule's weights, objective and bound are those of the point that was chosen.
 *
 * @see ParetoFront
 */
public final class Compromise implements Solver {
  private final Solver solver;

  public Compromise(Solver solver) {
    this.solver = solver;
  }

  @Override
  public Schedule solve(Problem problem, SolveOptions options) {
    long startNanos = System.nanoTime();
    Schedule chosen =
        ParetoFront.trace(solver, problem, options, ParetoFront.DEFAULT_SOLVES).compromise();
    return chosen.withSolveMillis((System.nanoTime() - startNanos) / 1e6);
  }
}
