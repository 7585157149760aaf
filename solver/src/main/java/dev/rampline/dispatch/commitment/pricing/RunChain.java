package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.support.Runs;

/**
 * The shortest path through a machine's runs and rests. Going through the intervals in order, its
 * user asks what a start costs, and says what the best way to a stop is.
 */
final class RunChain {
  private final Duty duty;
  private final double weight;

  /** By start: the least cost up to it, and the stop before it or −1. */
  final double[] toStart;

  private final int[] earlierStop;

  /** By stop: the least cost up to it, and its run's start. */
  private final double[] toStop;

  private final int[] ownStart;

  /** The best of the stops so long ago that any start after them is the coldest. */
  private int coldStop;

  RunChain(Duty duty) {
    this(duty, 1);
  }

  /** A chain in which the costs of starts count {@code weight} times. */
  RunChain(Duty duty, double weight) {
    this.weight = weight;
    this.duty = duty;
    toStart = new double[duty.length];
    earlierStop = new int[duty.length];
    toStop = new double[duty.length + 1];
    ownStart = new int[duty.length + 1];
    toStop[0] = Duty.FORBIDDEN;
  }

  /** The least cost of all before a run that starts in an interval, with that start. */
  double start(int t) {
    int longAgo = t - duty.coldIntervals();
    if (t == 0 || !duty.mayRest(coldStop, t)) {
      coldStop = 0;
    }
    if (longAgo > 0 && duty.mayRest(longAgo, t) && toStop[longAgo] < toStop[coldStop]) {
      coldStop = longAgo;
    }
    toStart[t] = Duty.FORBIDDEN;
    toStop[t + 1] = Duty.FORBIDDEN;
    if (!duty.isOut(t)) {
      toStart[t] = weighted(duty.firstStartCost(t));
      earlierStop[t] = -1;
      restartFrom(coldStop, t);
      for (int stop = Math.max(1, longAgo + 1); stop <= t - duty.minDown; stop++) {
        restartFrom(stop, t);
      }
    }
    return toStart[t];
  }

  private void restartFrom(int stop, int t) {
    double total = toStop[stop] + weighted(duty.restartCost(stop, t));
    if (total < toStart[t]) {
      toStart[t] = total;
      earlierStop[t] = stop;
    }
  }

  private double weighted(double startCost) {
    return startCost == Duty.FORBIDDEN ? startCost : weight * startCost;
  }

  /** Offers a run, with the cost of all up to its end. */
  void offer(int start, int stop, double total) {
    if (total < toStop[stop] && duty.mayRun(start, stop)) {
      toStop[stop] = total;
      ownStart[stop] = start;
    }
  }

  /** Once every interval has had its turn, the least cost of the whole horizon. */
  double least() {
    return totalAfter(lastStop());
  }

  /** The runs that have that cost. */
  Runs best() {
    Runs runs = Runs.NONE;
    for (int stop = lastStop(); stop > 0; stop = earlierStop[ownStart[stop]]) {
      runs = runs.with(ownStart[stop], stop, true);
    }
    return runs;
  }

  private int lastStop() {
    int best = 0;
    for (int stop = 1; stop <= duty.length; stop++) {
      best = totalAfter(stop) < totalAfter(best) ? stop : best;
    }
    return best;
  }

  private double totalAfter(int stop) {
    if (!duty.mayRest(stop, duty.length)) {
      return Duty.FORBIDDEN;
    }
    return stop == 0 ? 0 : toStop[stop];
  }
}
