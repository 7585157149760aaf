package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.support.Chance;

/**
 * A unit whose relaxation idles for shares of intervals. They are rounded to whole intervals, from
 * the optimum of {@link Stage#SHARED}, before the stepped units are placed.
 */
public interface IdlingUnit extends PieceChooser {
  /** Moves {@code x} to where the unit either runs or idles in each interval. */
  void round(double[] x, Chance chance);
}
