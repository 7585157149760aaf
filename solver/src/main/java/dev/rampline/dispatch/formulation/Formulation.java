package dev.rampline.dispatch.formulation;

import dev.rampline.numerics.Point;

/**
 * One part of a case, over all intervals, stated as variables and rows of a shared program.
 *
 * <p>The program's cost is the objective per hour of a whole interval. An interval's variables and
 * rows weigh its share of one, so a balance row's multiplier is a price. Rows that join intervals,
 * and stored levels, weigh 1. A choice of pieces is never stored apart: it is whichever pieces a
 * vector of values lies in.
 */
public interface Formulation {
  /** Whether the relaxed stage differs from the exact one by more than narrowing mends. */
  boolean isRelaxed();

  /** The part of the true cost that the program's linear costs leave out. */
  double nonlinearCost(double[] x);

  /** Moves the program's centre to a better place to start from, if there is one. */
  default void start(double[] x) {}

  /** Takes what later stages need from the relaxed optimum. */
  default void learn(Point relaxed) {}

  /** Sets bounds and costs for a stage, on the pieces nearest {@code x}, and moves x onto them. */
  default void prepare(Stage stage, double[] x) {}
}
