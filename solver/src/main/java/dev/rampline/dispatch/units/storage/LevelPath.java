package dev.rampline.dispatch.units.storage;

import dev.rampline.dispatch.formulation.PowerCosts;
import dev.rampline.dispatch.formulation.TwoWayFlows;
import dev.rampline.dispatch.support.Work;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Storage;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A store's cheapest run when it goes one way in each interval, by dynamic programming over a
 * lattice of levels. Limits are rounded to the lattice, so the run is only a guide to directions.
 */
final class LevelPath {
  /** More tell near ties apart, at work in proportion. */
  private static final int MOST_CELLS = 512;

  private static final int LEAST_CELLS = 32;

  /** Caps the memory of the way back. */
  private static final int MOST_STATES = 4_000_000;

  /** How many intervals at full power a run may stray from the guide's levels, each way. */
  private static final int STRAY = 3;

  private final Problem problem;
  private final Storage unit;
  private final StoredLevel energy;
  private final TwoWayFlows flows;
  private final int cells;
  private final double strayMwh;
  private final double cellMwh;

  /** By interval, what arrives whatever is decided, less the standing loss at the guide's level. */
  private final double[] filling;

  private long work;

  /**
   * The cheapest way to each of a run of lattice levels, which count cells from the initial one.
   */
  private static final class Layer {
    final long first;
    final int[] from;
    double[] cost;

    Layer(long first, long last) {
      this.first = first;
      from = new int[(int) Math.max(0, last - first + 1)];
      cost = new double[from.length];
      Arrays.fill(cost, Double.POSITIVE_INFINITY);
    }

    long last() {
      return first + from.length - 1;
    }
  }

  LevelPath(Problem problem, Storage unit, StoredLevel energy, TwoWayFlows flows) {
    this.problem = problem;
    this.unit = unit;
    this.energy = energy;
    this.flows = flows;
    int length = energy.levels.length;
    filling = new double[length];
    cells = Math.min(MOST_CELLS, MOST_STATES / length);
    strayMwh =
        STRAY
            * problem.system().hours()
            * IntStream.range(0, length).mapToDouble(flows::widestMw).max().orElseThrow();
    double rangeMwh = Objects.requireNonNull(unit.capacityMwh()) - unit.minMwh();
    cellMwh = Math.min(rangeMwh, 2 * strayMwh) / cells;
  }

  long work() {
    return work;
  }

  /** The power in each interval; empty if no run fits the lattice. */
  double[] cheapest(PowerCosts costs, double[] guide) {
    if (cells < LEAST_CELLS || !(cellMwh > 0)) {
      return new double[0];
    }
    Layer[] layers = new Layer[energy.levels.length + 1];
    layers[0] = new Layer(0, 0);
    layers[0].cost[0] = 0;
    for (int t = 0; t < energy.levels.length; t++) {
      double beforeMwh = t == 0 ? unit.initialMwh() : guide[energy.levels[t - 1]];
      filling[t] = energy.filling(t) - (1 - energy.kept(t)) * beforeMwh;
      layers[t + 1] = next(t, layers[t], guide[energy.levels[t]], costs);
      if (layers[t + 1].from.length == 0) {
        return new double[0];
      }
      layers[t].cost = new double[0];
    }
    return traced(layers);
  }

  private Layer next(int t, Layer before, double guideMwh, PowerCosts costs) {
    long fall = change(t, flows.giving(t).max() - flows.taking(t).min());
    long rise = change(t, flows.giving(t).min() - flows.taking(t).max());
    Range limits = energy.limits(t);
    Layer layer =
        new Layer(
            Math.max(before.first + fall, level(Math.max(limits.min(), guideMwh - strayMwh))),
            Math.min(before.last() + rise, level(Math.min(limits.max(), guideMwh + strayMwh))));
    fall = Math.max(fall, layer.first - before.last());
    rise = Math.min(rise, layer.last() - before.first);
    // The cost of a change is convex on each side of standing still, but not across it.
    long still = (long) Math.floor(filling[t] / cellMwh);
    arrive(t, before, layer, fall, Math.min(rise, still), costs);
    arrive(t, before, layer, Math.max(fall, still + 1), rise, costs);
    return layer;
  }

  private void arrive(int t, Layer before, Layer layer, long least, long most, PowerCosts costs) {
    if (least > most || layer.from.length == 0) {
      return;
    }
    double[] byChange = new double[(int) (most - least + 1)];
    Arrays.setAll(byChange, k -> problem.share(t) * costs.at(t, powerMw(t, least + k)));
    int shift = (int) (layer.first - before.first - least);
    new Arrivals(before.cost, byChange, shift, layer)
        .fill(
            Math.max(0, -shift),
            Math.min(layer.from.length, before.from.length + byChange.length - 1 - shift) - 1,
            0,
            before.from.length - 1);
    work += Work.LEVEL_CHANGE * byChange.length + Work.LEVEL_REACHED * layer.from.length;
  }

  /** Level j is reached from level i by change j + shift − i. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Arrivals(double[] before, double[] byChange, int shift, Layer layer) {
    /** With a convex cost, a higher level never comes from a lower one, so each search halves. */
    void fill(int first, int last, int lowestFrom, int highestFrom) {
      if (first > last) {
        return;
      }
      int j = (first + last) / 2;
      int best = Math.max(lowestFrom, j + shift - byChange.length + 1);
      double least = Double.POSITIVE_INFINITY;
      for (int i = best; i <= Math.min(highestFrom, j + shift); i++) {
        double cost = before[i] + byChange[j + shift - i];
        if (cost < least) {
          least = cost;
          best = i;
        }
      }
      if (least < layer.cost[j]) {
        layer.cost[j] = least;
        layer.from[j] = best;
      }
      fill(first, j - 1, lowestFrom, best);
      fill(j + 1, last, best, highestFrom);
    }
  }

  private double[] traced(Layer[] layers) {
    double[] mw = new double[layers.length - 1];
    double[] cost = layers[mw.length].cost;
    int at = IntStream.range(0, cost.length).reduce((a, b) -> cost[b] <= cost[a] ? b : a).orElse(0);
    for (int t = mw.length - 1; t >= 0; t--) {
      int from = layers[t + 1].from[at];
      mw[t] = powerMw(t, layers[t + 1].first + at - layers[t].first - from);
      at = from;
    }
    return mw;
  }

  private long level(double mwh) {
    return Math.round((mwh - unit.initialMwh()) / cellMwh);
  }

  private long change(int t, double mw) {
    return Math.round((problem.hours(t) * unit.storingMw(mw) + filling[t]) / cellMwh);
  }

  private double powerMw(int t, long change) {
    double storingMw = (change * cellMwh - filling[t]) / problem.hours(t);
    return storingMw > 0
        ? -storingMw / unit.chargeEfficiency()
        : -storingMw * unit.dischargeEfficiency();
  }
}
