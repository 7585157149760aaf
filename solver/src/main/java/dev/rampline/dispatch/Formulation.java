package dev.rampline.dispatch;

import dev.rampline.model.Interval;
import dev.rampline.numerics.Point;
import java.util.List;

/**
 * One part of a case, over all intervals, stated as variables and rows of a shared program.
 *
 * <p>The program's cost is the objective per hour, so a balance row's multiplier is a price. A
 * choice of pieces is never stored apart: it is whichever pieces a vector of values lies in.
 */
interface Formulation {
  /** Moves the program's centre to a better place to start from, if there is one. */
  default void start(double[] x) {}

  /**
   * Copies what an earlier plan says of this part into {@code x}, and its prices into {@code y}.
   */
  void read(List<Interval> plan, double[] x, double[] y);

  /** Whether the relaxed stage differs from the exact one by more than narrowing mends. */
  default boolean isRelaxed() {
    return false;
  }

  /** Takes what later stages need from the relaxed optimum. */
  default void learn(Point relaxed) {}

  /** Sets bounds and costs for a stage, on the pieces nearest {@code x}, and moves x onto them. */
  default void prepare(Stage stage, double[] x) {}

  /** The part of the true cost that the program's linear costs leave out. */
  default double nonlinearCost(double[] x) {
    return 0;
  }

  /** Writes decisions that keep every hard limit, however poor the point. */
  void write(Point point, List<Draft> drafts);
}
