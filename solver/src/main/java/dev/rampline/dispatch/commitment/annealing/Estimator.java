package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Runs;

/** A quick estimate of what a commitment costs to dispatch, which follows it from move to move. */
public interface Estimator {
  /** Gives a machine other runs, until {@link #undo}. At first every machine is off. */
  void change(int machine, Runs from, Runs to);

  /**
   * By how much the changes raise the cost, with shortfalls at the prices that steer the search. It
   * may be infinity for any rise above {@code most}.
   */
  double rise(double most);

  /** Accepts the changes, whose rise was finite. */
  void keep();

  void undo();

  /** The cost as last kept, with shortfalls at their true prices and without starts. */
  double cost();

  /** An interval in which something falls short, or −1. */
  int shortInterval(Chance chance);

  /** Makes shortfalls cheap, so that the search can pass through them. */
  default void forgive() {}

  /** Gives shortfalls their true prices. */
  default void stopForgiving() {}

  /** Makes those that persist dearer, and the others cheaper. */
  default void adapt() {}

  /** The work so far, in about multiplications. */
  long work();
}
