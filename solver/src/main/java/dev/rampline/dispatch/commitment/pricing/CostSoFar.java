package dev.rampline.dispatch.commitment.pricing;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Polyline;
import java.util.Arrays;

/**
 * A run's least net cost up to an interval, as a convex function of the output there. Reserve is
 * paid up to one ramp above the output before, which keeps the function convex.
 */
final class CostSoFar {
  /** Outputs within this share of the maximum differ only by rounding. */
  private static final double SAME = 1e-12;

  private double[] mw = new double[16];
  private double[] cost = new double[16];
  private int size;

  /** The least cost, the output that has it, and the best output before if ramps did not matter. */
  double least;

  double bestMw;
  double bestBeforeMw;

  /** One interval of a run: its prices, weighed by its share, and its limits. */
  static final class Step {
    final Machine machine;
    final CostSoFar shifted = new CostSoFar();
    private final Surroundings around;
    private final int index;
    private Polyline costs;
    private double share;
    private double fixedCost;
    private double powerPrice;
    private double reservePrice;
    private double floorMw;
    private double capMw;
    private double topMw;

    Step(Surroundings around, int index) {
      this.around = around;
      this.index = index;
      machine = around.machines.get(index);
      costs = around.costs(index, 0);
    }

    Step at(int t, Earnings paid) {
      costs = around.costs(index, t);
      share = around.share[t];
      fixedCost = -around.sag(index, t);
      powerPrice = paid.power[t];
      reservePrice = paid.reserve[t];
      return this;
    }

    Step inRun(int start, int stop, int t) {
      floorMw = machine.floorMw(start, t);
      capMw = machine.capMw(start, stop, t);
      topMw = machine.topMw(start, stop, t);
      return this;
    }

    /** With a cap on reserve, the ramp's limit on it is left out, which only lowers the cost. */
    private double netCost(double mw, int segment) {
      double running = costs.y(segment) + costs.slope(segment) * (mw - costs.x(segment));
      double reserveMw =
          machine.hasCappedReserve() ? Math.min(machine.maxReserveMw, topMw - mw) : -mw;
      return share * (fixedCost + running - powerPrice * mw - reservePrice * reserveMw);
    }

    /** What reserve earns by the output before, apart from what it loses by the present one. */
    private double reserveEarnings(double beforeMw) {
      double ceilingMw = beforeMw + machine.upMw < topMw ? beforeMw + machine.upMw : topMw;
      return machine.hasCappedReserve() ? 0 : share * reservePrice * ceilingMw;
    }
  }

  /** Becomes the first interval of a run that has cost {@code base} to begin. */
  void begin(double base, Step step) {
    CostSoFar flat = step.shifted;
    double value = base - step.reserveEarnings(step.topMw);
    flat.size = 0;
    flat.add(step.floorMw, value);
    flat.add(step.capMw, value);
    addInterval(flat, step);
  }

  /** Becomes {@code before} with one more interval. It may be {@code before} itself. */
  void advance(CostSoFar before, Step step) {
    CostSoFar shifted = step.shifted;
    shifted.size = 0;
    double kneeMw = step.reservePrice > 0 ? step.topMw - step.machine.upMw : Double.NaN;
    for (int j = 0; j < before.size; j++) {
      if (j > 0 && before.mw[j - 1] < kneeMw && kneeMw < before.mw[j]) {
        shifted.add(kneeMw, before.between(j - 1, kneeMw) - step.reserveEarnings(kneeMw));
      }
      shifted.add(before.mw[j], before.cost[j] - step.reserveEarnings(before.mw[j]));
    }
    bestBeforeMw = shifted.spread(step.machine.downMw, step.machine.upMw);
    addInterval(shifted, step);
  }

  /** Pulls the function apart at its minimum, and returns where that was. */
  private double spread(double downMw, double upMw) {
    int lowest = 0;
    for (int j = 1; j < size; j++) {
      lowest = cost[j] < cost[lowest] ? j : lowest;
    }
    double lowestMw = mw[lowest];
    add(0, 0);
    for (int j = size - 1; j > lowest; j--) {
      mw[j] = mw[j - 1] + upMw;
      cost[j] = cost[j - 1];
    }
    for (int j = 0; j <= lowest; j++) {
      mw[j] -= downMw;
    }
    return lowestMw;
  }

  /**
   * Walks the corners of both functions. Limits that only rounding keeps apart are taken to meet.
   */
  private void addInterval(CostSoFar earlier, Step step) {
    Polyline costs = step.costs;
    int last = earlier.size - 1;
    double at = Math.max(step.floorMw, earlier.mw[0]);
    double end = Math.min(step.capMw, earlier.mw[last]);
    double kneeMw = step.topMw - step.machine.maxReserveMw;
    double sameMw = SAME * (Math.abs(step.machine.minMw) + Math.abs(step.machine.maxMw));
    size = 0;
    least = Double.POSITIVE_INFINITY;
    for (int j = 0, k = 0; ; ) {
      while (j < last - 1 && earlier.mw[j + 1] <= at + sameMw) {
        j++;
      }
      while (k < costs.segments() - 1 && costs.x(k + 1) <= at + sameMw) {
        k++;
      }
      double value = earlier.between(j, at) + step.netCost(at, k);
      add(at, value);
      if (value < least) {
        least = value;
        bestMw = at;
      }
      if (at >= end - sameMw) {
        return;
      }
      double next = earlier.mw[j + 1] < end ? earlier.mw[j + 1] : end;
      next = k < costs.segments() - 1 && costs.x(k + 1) < next ? costs.x(k + 1) : next;
      at = kneeMw > at + sameMw && kneeMw < next ? kneeMw : next;
    }
  }

  /** Whether this is defined wherever the other is, and nowhere above it, but for rounding. */
  boolean dominates(CostSoFar other) {
    double sameMw = SAME * (Math.abs(mw[0]) + Math.abs(mw[size - 1]));
    double sameCost = SAME * Math.abs(least);
    if (mw[0] > other.mw[0] + sameMw || mw[size - 1] < other.mw[other.size - 1] - sameMw) {
      return false;
    }
    for (int k = 0, j = 0; k < other.size; k++) {
      while (j < size - 2 && mw[j + 1] < other.mw[k]) {
        j++;
      }
      if (between(j, other.mw[k]) > other.cost[k] + sameCost) {
        return false;
      }
    }
    return true;
  }

  private double between(int j, double at) {
    double width = j + 1 < size ? mw[j + 1] - mw[j] : 0;
    return width > 0 ? cost[j] + (cost[j + 1] - cost[j]) * (at - mw[j]) / width : cost[j];
  }

  private void add(double atMw, double value) {
    if (size == mw.length) {
      mw = Arrays.copyOf(mw, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
    }
    mw[size] = atMw;
    cost[size++] = value;
  }
}
