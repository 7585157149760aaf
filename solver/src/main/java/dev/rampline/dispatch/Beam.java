package dev.rampline.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Walks through the intervals keeping the best few placements of each, ranked by the cost so far
 * plus the units' own costs to go.
 */
final class Beam {
  private final Market market;
  private final Scales scales;
  private final Effort effort;
  private final Knapsack knapsack;

  Beam(Market market, Scales scales, Effort effort) {
    this.market = market;
    this.scales = scales;
    this.effort = effort;
    // A short horizon can afford a near-exact search of each interval.
    knapsack = new Knapsack(market, Math.max(Tune.BUCKETS, 4096 / market.length()), effort);
  }

  /**
   * Returns each interval's placements.
   *
   * @param direction 1 to walk forwards in time, −1 backwards
   */
  List<List<Placement>> walk(double[] prices, int direction, int width) {
    int length = market.length();
    for (int i = 0; i < market.players.size(); i++) {
      CostToGo costToGo = market.players.get(i).costToGo();
      costToGo.compute(market.unitPrices(i, prices), direction);
      effort.spend(4 * costToGo.work());
    }
    List<List<Placement>> layers = new ArrayList<>();
    List<Placement> parents = List.of();
    for (int t = direction > 0 ? 0 : length - 1; t >= 0 && t < length; t += direction) {
      knapsack.turnTo(t, prices[t]);
      Shortlist list = new Shortlist(market, effort.isPastDeadline() ? 1 : width, scales);
      if (market.isLinked(direction > 0 ? t : t + 1)) {
        for (Placement parent : parents) {
          knapsack.expand(parent.mw, parent.costSoFar, direction, list);
        }
      } else {
        knapsack.expand(new double[market.players.size()], 0, direction, list);
      }
      parents = list.close(t);
      layers.add(parents);
    }
    if (direction < 0) {
      Collections.reverse(layers);
    }
    return layers;
  }
}
