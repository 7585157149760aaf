package dev.rampline.numerics;

/**
 * Where a solve starts and when it stops.
 *
 * @param spread how far the start may be from the answer, as a share of each variable's scale
 * @param optimality the barrier parameter to reach, relative to a typical variable's cost
 * @param feasibility the largest error left in a row or bound, as a share of its scale
 * @param finish an error in the nodes' own units that a converged solve takes a few more steps for
 */
public record Settings(
    double spread, double optimality, double feasibility, int maxIterations, double finish) {
  public Settings(double spread, double optimality, double feasibility, int maxIterations) {
    this(spread, optimality, feasibility, maxIterations, Double.POSITIVE_INFINITY);
  }

  public Settings withSpread(double value) {
    return new Settings(value, optimality, feasibility, maxIterations, finish);
  }

  public Settings withMaxIterations(int value) {
    return new Settings(spread, optimality, feasibility, value, finish);
  }

  public Settings withFinish(double value) {
    return new Settings(spread, optimality, feasibility, maxIterations, value);
  }
}
