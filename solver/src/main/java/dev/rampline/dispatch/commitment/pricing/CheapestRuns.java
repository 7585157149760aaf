package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.support.Runs;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The allowed runs that cost least, where being on has a known cost in each interval. */
public final class CheapestRuns {
  private CheapestRuns() {}

  /**
   * Mends runs that break a machine's rules, such as those of a plan made before it tripped. It
   * changes as few intervals as it can, and above all as few of the firm ones.
   */
  public static Runs nearest(Runs wanted, Duty duty, IntPredicate isFirm) {
    return duty.costOf(wanted) < Duty.FORBIDDEN
        ? wanted
        : of(duty, t -> (wanted.isOn(t) ? -1 : 1) * (isFirm.test(t) ? duty.length : 1), 0);
  }

  /** On, or off, whenever the rules allow. */
  public static Runs throughout(boolean on, Duty duty) {
    return nearest(Runs.NONE.with(0, duty.length, on), duty, t -> false);
  }

  /** With the costs of starts counting {@code startWeight} times. */
  public static Runs of(Duty duty, IntToDoubleFunction costWhileOn, double startWeight) {
    RunChain chain = new RunChain(duty, startWeight);
    double[] before = new double[duty.length + 1];
    IntToDoubleFunction toRun = start -> chain.toStart[start] - before[start];
    // Of the starts that are a minimum time ago, only the best can win.
    int longStart = 0;
    for (int stop = 1, firstStart = 0; stop <= duty.length; stop++) {
      before[stop] = before[stop - 1] + costWhileOn.applyAsDouble(stop - 1);
      chain.start(stop - 1);
      if (duty.isOut(stop - 1)) {
        firstStart = stop;
        longStart = stop;
        continue;
      }
      int oldest = Math.max(firstStart, stop - duty.minUp - 1);
      if (longStart == firstStart || toRun.applyAsDouble(oldest) < toRun.applyAsDouble(longStart)) {
        longStart = oldest;
      }
      for (int start : new int[] {firstStart, longStart}) {
        chain.offer(start, stop, toRun.applyAsDouble(start) + before[stop]);
      }
      for (int start = oldest; start < stop; start++) {
        chain.offer(start, stop, toRun.applyAsDouble(start) + before[stop]);
      }
    }
    return chain.best();
  }
}
