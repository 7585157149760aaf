package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Walks through the intervals keeping the best few placements of each, ranked by the cost so far
 * plus the units' own costs to go.
 */
public final class Beam {
  private final ResidualDemand residual;
  private final Scales scales;
  private final Effort effort;
  private final Knapsack knapsack;

  /** Outputs to come from that leave every unit its whole range. */
  private final double[] anywhere;

  public Beam(ResidualDemand residual, Scales scales, Effort effort) {
    this.residual = residual;
    this.scales = scales;
    this.effort = effort;
    anywhere = new double[residual.players.size()];
    Arrays.fill(anywhere, Double.NaN);
    int buckets =
        Math.max(StepTuning.LEAST_BUCKETS, StepTuning.BUCKETS_PER_HORIZON / residual.length());
    knapsack = new Knapsack(residual, buckets, scales, effort);
  }

  /**
   * Walks the whole horizon once.
   *
   * @param direction 1 to walk forwards in time, −1 backwards
   */
  public Lattice walk(double[] prices, int direction, int width) {
    int length = residual.length();
    for (int i = 0; i < residual.players.size(); i++) {
      CostToGo costToGo = residual.players.get(i).costToGo();
      costToGo.compute(residual.unitPrices(i, prices), direction);
      effort.spend(Work.COST_TO_GO_CELL * costToGo.work());
    }
    List<List<Placement>> layers = new ArrayList<>();
    List<Shortlist.Entry> parents = List.of();
    for (int t = direction > 0 ? 0 : length - 1; t >= 0 && t < length; t += direction) {
      knapsack.turnTo(t, prices[t]);
      Shortlist list = new Shortlist(residual, effort.isPastDeadline() ? 1 : width, scales);
      if (residual.isLinked(direction > 0 ? t : t + 1)) {
        for (int k = 0; k < parents.size(); k++) {
          Placement parent = layers.get(layers.size() - 1).get(k);
          // The knapsack works per hour of its own interval.
          double before = residual.share(t - direction) * parents.get(k).costBefore + parent.cost;
          knapsack.expand(parent.mw, before / residual.share(t), direction, list);
        }
      } else {
        knapsack.expand(anywhere, 0, direction, list);
      }
      parents = list.ranked();
      layers.add(placements(t, parents));
    }
    if (direction < 0) {
      Collections.reverse(layers);
    }
    return new Lattice(residual, layers, effort);
  }

  /**
   * After a walk: adds each interval's best placements regardless of the one before, for variety.
   */
  public void widen(Lattice lattice, double[] prices, int width) {
    for (int t = 0; residual.hasLinks() && t < residual.length(); t++) {
      knapsack.turnTo(t, prices[t]);
      Shortlist list = new Shortlist(residual, width, scales);
      knapsack.expand(anywhere, 0, 1, list);
      lattice.merge(t, placements(t, list.ranked()));
    }
  }

  private List<Placement> placements(int t, List<Shortlist.Entry> entries) {
    List<Placement> layer = new ArrayList<>();
    for (Shortlist.Entry entry : entries) {
      layer.add(Placement.of(residual, t, entry.mw));
    }
    return layer;
  }
}
