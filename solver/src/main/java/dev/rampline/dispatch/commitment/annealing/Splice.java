package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.support.Runs;
import java.util.ArrayList;
import java.util.List;

/** Improves a commitment with those stretches of time in which another does better. */
public final class Splice {
  /** Stretches begin and end at about this many times. */
  private static final int CUTS = 24;

  private Splice() {}

  /** Moves the walk, which must stand at the first commitment, and returns whether it did. */
  public static boolean into(Walk walk, Runs[] other, int length, long work) {
    walk.estimator.stopForgiving();
    int stride = (length + CUTS - 1) / CUTS;
    long budget = walk.estimator.work() + work;
    boolean moved = false;
    for (int width = stride; width < 2 * length; width += Math.max(stride, width / 3)) {
      for (int from = Math.min(0, stride - width);
          from < length && walk.estimator.work() < budget;
          from += Math.max(stride, width / 6)) {
        moved |= tryStretch(walk, other, Math.max(0, from), Math.min(length, from + width));
      }
    }
    return moved;
  }

  /** A machine whose runs would break a rule takes the whole of the other's instead. */
  private static boolean tryStretch(Walk walk, Runs[] other, int from, int to) {
    List<Walk.Step> steps = new ArrayList<>();
    for (int i = 0; i < other.length; i++) {
      Runs own = walk.runs[i];
      Runs spliced = own.equals(other[i]) ? own : own.following(other[i], from, to);
      Walk.Step step = walk.step(i, spliced);
      step = step == null && !spliced.equals(own) ? walk.step(i, other[i]) : step;
      if (step != null) {
        steps.add(step);
      }
    }
    return !steps.isEmpty() && walk.tryMove(steps, -Walk.LEAST_GAIN * Math.abs(walk.cost()));
  }
}
