package dev.rampline.model;

/**
 * Turns a problem into a schedule that the evaluator has checked. Solvers are safe to share between
 * threads.
 */
public interface Solver {
  /** A problem that cannot be served in full still gets a schedule, which lists its shortfalls. */
  Schedule solve(Problem problem, SolveOptions options);

  /** Solves a case for its own series and objective, at the usual effort. */
  default Schedule solve(Case system) {
    return solve(Problem.of(system), SolveOptions.DEFAULT);
  }
}
