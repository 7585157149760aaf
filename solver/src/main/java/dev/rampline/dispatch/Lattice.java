package dev.rampline.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds the cheapest ways through each interval's placements that keep the ramp limits and use
 * about as much water and stored energy as there is. That use is tracked in buckets.
 */
final class Lattice {
  private final Market market;
  private final List<List<Placement>> layers;
  private final Budget budget;
  private final Effort effort;
  private final int buckets;

  /** By interval, then by placement × bucket: the best label's cost, use and predecessor. */
  private final double[][] cost;

  private final double[][] used;
  private final int[][] from;

  /**
   * What it costs to miss the stored worth there is, beyond its own value.
   *
   * @param reach the largest miss to keep apart; 0 if nothing is stored
   * @param resets the intervals after which a miss can no longer be made up
   */
  record Budget(double reach, double over, double under, double shift, List<Integer> resets) {
    double penalty(double storedUsed) {
      double miss = storedUsed + shift;
      return miss > 0 ? over * miss : -under * miss;
    }
  }

  Lattice(Market market, List<List<Placement>> layers, Budget budget, Effort effort) {
    this.market = market;
    this.layers = layers;
    this.budget = budget;
    this.effort = effort;
    buckets = budget.reach() > 0 ? Tune.EB : 1;
    cost = new double[2][];
    used = new double[2][];
    from = new int[layers.size()][];
  }

  /** The best {@code count} paths, as placements by interval, with {@code bias} added to costs. */
  List<List<Placement>> bestPaths(int count, ToDoubleFunction<Placement> bias) {
    int last = layers.size() - 1;
    for (int t = 0; t <= last; t++) {
      extend(t, bias);
    }
    double[] totals = cost[last % 2];
    Arrays.setAll(totals, label -> totals[label] + budget.penalty(used[last % 2][label]));
    List<List<Placement>> paths = new ArrayList<>();
    while (paths.size() < count) {
      int label = 0;
      for (int k = 1; k < totals.length; k++) {
        label = totals[k] < totals[label] ? k : label;
      }
      if (totals[label] == Double.POSITIVE_INFINITY) {
        break;
      }
      totals[label] = Double.POSITIVE_INFINITY;
      Placement[] path = new Placement[last + 1];
      for (int t = last; t >= 0; label = from[t--][label]) {
        path[t] = layers.get(t).get(label / buckets);
      }
      paths.add(List.of(path));
    }
    return paths;
  }

  private void extend(int t, ToDoubleFunction<Placement> bias) {
    List<Placement> layer = layers.get(t);
    cost[t % 2] = new double[layer.size() * buckets];
    used[t % 2] = new double[layer.size() * buckets];
    from[t] = new int[layer.size() * buckets];
    Arrays.fill(cost[t % 2], Double.POSITIVE_INFINITY);
    double[] bestCost = new double[buckets];
    int[] bestLabel = new int[buckets];
    for (int n = 0; n < layer.size(); n++) {
      Placement placement = layer.get(n);
      double own = placement.cost + bias.applyAsDouble(placement);
      if (t == 0) {
        label(0, n, own, placement.storedUsed, -1);
        continue;
      }
      if (n == 0 || market.isLinked(t)) {
        gather(t, placement, bestCost, bestLabel);
      }
      boolean reset = budget.resets().contains(t - 1);
      for (int b = 0; b < buckets; b++) {
        if (bestCost[b] < Double.POSITIVE_INFINITY) {
          double before = used[(t - 1) % 2][bestLabel[b]];
          label(
              t,
              n,
              bestCost[b] + own + (reset ? budget.penalty(before) : 0),
              (reset ? 0 : before) + placement.storedUsed,
              bestLabel[b]);
        }
      }
      effort.spend(6L * buckets);
    }
  }

  /** Finds, for each bucket, the best label of the interval before that can lead to a placement. */
  private void gather(int t, Placement placement, double[] bestCost, int[] bestLabel) {
    Arrays.fill(bestCost, Double.POSITIVE_INFINITY);
    double[] earlier = cost[(t - 1) % 2];
    List<Placement> before = layers.get(t - 1);
    for (int p = 0; p < before.size(); p++) {
      if ((buckets == 1 && earlier[p] >= bestCost[0])
          || !market.canFollow(t, before.get(p).mw, placement.mw)) {
        continue;
      }
      for (int b = 0; b < buckets; b++) {
        if (earlier[p * buckets + b] < bestCost[b]) {
          bestCost[b] = earlier[p * buckets + b];
          bestLabel[b] = p * buckets + b;
        }
      }
      effort.spend(buckets);
    }
    effort.spend(8L * before.size());
  }

  private void label(int t, int placement, double total, double storedUsed, int predecessor) {
    int bucket = buckets == 1 ? 0 : (int) (buckets * (0.5 + 0.5 * storedUsed / budget.reach()));
    int label = placement * buckets + Math.max(0, Math.min(buckets - 1, bucket));
    if (total < cost[t % 2][label]) {
      cost[t % 2][label] = total;
      used[t % 2][label] = storedUsed;
      from[t][label] = predecessor;
    }
  }
}
