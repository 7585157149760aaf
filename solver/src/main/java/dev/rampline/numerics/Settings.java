package dev.rampline.numerics;

/**
 * Where a solve starts and when it stops.
 *
 * @param spread how far the start may be from the answer, as a share of each variable's scale
 * @param optimality the barrier parameter to reach, relative to a typical variable's cost
 * @param feasibility the largest error left in a row or bound, in its own units
 */
public record Settings(double spread, double optimality, double feasibility, int maxIterations) {
  public Settings withSpread(double value) {
    return new Settings(value, optimality, feasibility, maxIterations);
  }
}
