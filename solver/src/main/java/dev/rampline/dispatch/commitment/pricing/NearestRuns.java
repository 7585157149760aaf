package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.support.Runs;

/** Mends runs that break a machine's rules, such as those of a plan made before it tripped. */
public final class NearestRuns {
  private NearestRuns() {}

  /**
   * The allowed runs that differ from the wanted ones in the fewest intervals, and above all before
   * {@code firm}.
   */
  public static Runs to(Runs wanted, Duty duty, int firm) {
    if (duty.costOf(wanted) < Duty.FORBIDDEN) {
      return wanted;
    }
    RunChain chain = new RunChain(duty, 0);
    double[] before = new double[duty.length + 1];
    int longStart = -1;
    for (int stop = 1, firstStart = 0; stop <= duty.length; stop++) {
      before[stop] =
          before[stop - 1] + (wanted.isOn(stop - 1) ? -1 : 1) * (stop <= firm ? duty.length : 1);
      chain.start(stop - 1);
      if (duty.isOut(stop - 1)) {
        firstStart = stop;
        longStart = -1;
        continue;
      }
      int oldest = stop - duty.minUp - 1;
      if (oldest > firstStart
          && (longStart < 0
              || chain.toStart[oldest] - before[oldest]
                  < chain.toStart[longStart] - before[longStart])) {
        longStart = oldest;
      }
      for (int start : new int[] {firstStart, Math.max(firstStart, longStart)}) {
        chain.offer(start, stop, chain.toStart[start] + before[stop] - before[start]);
      }
      for (int start = Math.max(firstStart, oldest); start < stop; start++) {
        chain.offer(start, stop, chain.toStart[start] + before[stop] - before[start]);
      }
    }
    return chain.best();
  }
}
