package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Duty;
import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Runs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What any runs of one machine cost, less what they earn, in time that does not grow with their
 * length.
 *
 * <p>A run takes the outputs that would be best if the machine never stopped, cut down to what its
 * start and stop allow. That keeps every limit, and is the best there is unless ramps bind.
 */
public final class PricedRuns {
  /**
   * Of the runs in which a start's limits meet a stop's, only about this many lengths are tried.
   */
  private static final int SHORT_LENGTHS = 8;

  private final Surroundings around;
  private final int index;
  private final Machine machine;
  private final Duty duty;
  private final RunChain chain;
  private final CostSoFar.Step step;
  private final CostSoFar costSoFar = new CostSoFar();
  private final double[] freeMw;

  /** The net cost of the free outputs before each interval. */
  private final double[] before;

  /** By start and by stop, what their limits add to that; NaN until asked for. */
  private final double[] heads;

  private final double[] tails;
  private Earnings paid;

  PricedRuns(Surroundings around, int index) {
    this.around = around;
    this.index = index;
    machine = around.machines.get(index);
    duty = machine.duty;
    chain = new RunChain(duty);
    step = new CostSoFar.Step(around, index);
    freeMw = new double[duty.length];
    before = new double[duty.length + 1];
    heads = new double[duty.length];
    tails = new double[duty.length + 1];
    paid = new Earnings(0);
  }

  /** Takes prices that must not change while this is in use. */
  PricedRuns at(Earnings prices) {
    paid = prices;
    if (machine.isSlow() || (machine.hasCappedReserve() && machine.maxReserveMw > 0)) {
      runFreelyWithinRamps();
    } else {
      runFreely();
    }
    for (int t = 0; t < duty.length; t++) {
      before[t + 1] = before[t] + netCost(Machine.LONG_AGO, duty.length, t, t + 1, null);
    }
    Arrays.fill(heads, Double.NaN);
    Arrays.fill(tails, Double.NaN);
    return this;
  }

  private void runFreely() {
    for (int t = 0; t < duty.length; t++) {
      double forgone = machine.hasCappedReserve() ? 0 : paid.reserve[t];
      freeMw[t] = around.costs(index, t).bestAt(paid.power[t] - forgone);
    }
  }

  private void runFreelyWithinRamps() {
    int start = duty.initiallyOn ? 0 : Machine.LONG_AGO;
    for (int t = 0; t < duty.length; t++) {
      start = duty.isOut(t) ? Machine.LONG_AGO : start;
      step.at(t, paid).inRun(start, duty.length, t);
      if (t == 0) {
        costSoFar.begin(0, step);
      } else {
        costSoFar.advance(costSoFar, step);
        freeMw[t - 1] = costSoFar.bestBeforeMw;
      }
    }
    freeMw[duty.length - 1] = costSoFar.bestMw;
    for (int t = duty.length - 1; t > 0; t--) {
      freeMw[t - 1] =
          Math.max(freeMw[t] - machine.upMw, Math.min(freeMw[t] + machine.downMw, freeMw[t - 1]));
    }
  }

  /**
   * The net cost of some intervals of a run, which are also written to a column if there is one.
   */
  private double netCost(int start, int stop, int from, int to, @Nullable Column column) {
    double net = 0;
    double beforeMw = from > Math.max(0, start) ? outputMw(start, stop, from - 1) : machine.maxMw;
    for (int t = from; t < to; t++) {
      double mw = outputMw(start, stop, t);
      double topMw = machine.topMw(start, stop, t);
      double roomMw = (beforeMw + machine.upMw < topMw ? beforeMw + machine.upMw : topMw) - mw;
      double reserveMw = roomMw < machine.maxReserveMw ? roomMw : machine.maxReserveMw;
      double cost = around.costs(index, t).at(mw);
      net += around.share[t] * (cost - paid.power[t] * mw - paid.reserve[t] * reserveMw);
      if (column != null) {
        column.mw[t] = mw;
        column.reserveMw[t] = reserveMw;
        column.cost += around.share[t] * cost;
      }
      beforeMw = mw;
    }
    return net;
  }

  private double outputMw(int start, int stop, int t) {
    double capMw = machine.capMw(start, stop, t);
    return freeMw[t] < capMw ? freeMw[t] : capMw;
  }

  private double head(int start) {
    if (Double.isNaN(heads[start])) {
      int end = start + machine.head;
      heads[start] = netCost(start, duty.length, start, end, null) - before[end];
    }
    return heads[start];
  }

  private double tail(int stop) {
    if (Double.isNaN(tails[stop])) {
      int first = stop - machine.tail;
      tails[stop] = before[first] + netCost(Machine.LONG_AGO, stop, first, stop, null);
    }
    return tails[stop];
  }

  /** The net cost of some runs, without their starts. */
  public double netCostOf(Runs runs) {
    double sum = 0;
    for (int run = 0; run < runs.count(); run++) {
      sum += netCostOf(runs.start(run), runs.stop(run));
    }
    return sum;
  }

  private double netCostOf(int start, int stop) {
    return stop - start >= machine.head + machine.tail
        ? head(start) + tail(stop)
        : netCost(start, stop, start, stop, null);
  }

  /** The allowed runs of least net cost. */
  public Runs best() {
    int longRun = Math.max(duty.minUp + 1, machine.head + machine.tail);
    int stride = 1 + (longRun - duty.minUp) / SHORT_LENGTHS;
    int longStart = -1;
    double toLongRun = Duty.FORBIDDEN;
    for (int stop = 1, firstStart = 0; stop <= duty.length; stop++) {
      chain.start(stop - 1);
      if (duty.isOut(stop - 1)) {
        firstStart = stop;
        toLongRun = Duty.FORBIDDEN;
        continue;
      }
      // The run under way may be held for longer than a minimum time, so it is never pooled.
      int start = stop - longRun;
      if (start > firstStart && chain.toStart[start] + head(start) < toLongRun) {
        toLongRun = chain.toStart[start] + head(start);
        longStart = start;
      }
      if (toLongRun < Duty.FORBIDDEN) {
        chain.offer(longStart, stop, toLongRun + tail(stop));
      }
      offer(firstStart, stop);
      boolean ends = !duty.windsDown(stop);
      for (int later = stop - (ends ? 1 : duty.minUp);
          later > Math.max(start, firstStart);
          later -= ends ? 1 : stride) {
        offer(later, stop);
      }
    }
    return chain.best();
  }

  private void offer(int start, int stop) {
    if (chain.toStart[start] < Duty.FORBIDDEN && duty.mayRun(start, stop)) {
      chain.offer(start, stop, chain.toStart[start] + netCostOf(start, stop));
    }
  }

  Column column(Runs runs) {
    Column column = new Column(runs, duty.length);
    column.cost = duty.costOf(runs);
    for (int run = 0; run < runs.count(); run++) {
      netCost(runs.start(run), runs.stop(run), runs.start(run), runs.stop(run), column);
    }
    return column;
  }
}
