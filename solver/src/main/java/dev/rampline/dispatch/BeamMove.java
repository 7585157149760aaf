package dev.rampline.dispatch;

import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Places the stepped units by beam search, each time the other way through the day, at slightly
 * other prices and ever wider. The result is spliced with earlier ones wherever the ramps allow.
 */
final class BeamMove implements Move {
  private static final int POOL_SIZE = 24;
  private static final int FIRST_WIDTH = 16;
  private static final int WIDEST = 1024;
  private static final double PRICE_NOISE = 0.01;

  /** A beam can tell the choices of about this many ramp-limited units apart. */
  private static final int GROUP_SIZE = 10;

  private static final int GROUP_ASCENT_STEPS = 30;

  private final SearchState state;
  private final ResidualDemand relaxedResidual;
  private final double[] prices;
  private final List<Point> pool = new ArrayList<>();
  private final Set<Long> tried = new HashSet<>();
  private int attempts;

  BeamMove(SearchState state, ResidualDemand relaxedResidual, double[] prices) {
    this.state = state;
    this.relaxedResidual = relaxedResidual;
    this.prices = prices;
  }

  @Override
  public void attempt(Chance offered) {
    Chance chance = attempts == 0 ? Chance.PLAIN : offered;
    Point best = state.incumbent.point();
    if (best != null && !pool.contains(best)) {
      pool.add(best);
    }
    boolean crowded = state.players.size() > 1.5 * GROUP_SIZE && relaxedResidual.hasLinks();
    boolean nearBest = best != null && (state.valuesStores() || chance.happens(0.5));
    Point guide = best != null && nearBest ? best : state.relaxed;
    ResidualDemand residual = nearBest ? state.residualDemand(guide) : relaxedResidual;
    List<double[]> path =
        best != null && crowded && attempts % 8 > 0
            ? regrouped(residual, best, chance)
            : walked(residual, crowded, chance);
    attempts++;
    if (tried.add(hash(path)) || best == null || state.pieces.exist()) {
      double[] x = state.placed(nearBest ? guide.values() : state.pieces.rounded(chance), path);
      Polisher.Solution exact = state.incumbent.finish(x, guide, chance);
      if (exact != null) {
        pool.add(exact.point());
      }
      pool.subList(0, Math.max(0, pool.size() - POOL_SIZE)).clear();
    }
  }

  private List<double[]> walked(ResidualDemand residual, boolean crowded, Chance chance) {
    int width = crowded ? 2 : Math.min(WIDEST, FIRST_WIDTH << Math.min(8, attempts / 2));
    if (residual.length() == 1) {
      width = 4 + attempts;
    }
    Lattice lattice = walk(residual, prices, width, chance);
    if (residual.length() == 1) {
      // With no ramps to splice along, the runners-up are the next things to try.
      return lattice.firstPathNotIn(path -> tried.contains(hash(path)));
    }
    for (Point known : pool) {
      lattice.addPath(
          residual.outputs(known.values()), t -> state.dispatch.grid.shortageMw(known, t));
    }
    return lattice.bestPath();
  }

  /** Re-places the units a random group at a time, with the others held where they are. */
  private List<double[]> regrouped(ResidualDemand residual, Point best, Chance chance) {
    List<double[]> path = residual.outputs(best.values());
    int[] order = chance.permutation(state.players.size());
    for (int first = 0;
        first + 1 < order.length && !state.effort.isPastDeadline();
        first += GROUP_SIZE) {
      int[] group =
          Arrays.copyOfRange(
              order,
              Math.min(first, order.length - GROUP_SIZE),
              Math.min(order.length, first + GROUP_SIZE));
      ResidualDemand small = residual.narrowedTo(group, path);
      double[] groupPrices =
          new PriceAscent(small, state.scales, state.effort).from(prices, GROUP_ASCENT_STEPS);
      Lattice lattice = walk(small, groupPrices, FIRST_WIDTH / 2, chance);
      lattice.addPath(
          path.stream().map(mw -> Arrays.stream(group).mapToDouble(i -> mw[i]).toArray()).toList(),
          t -> state.dispatch.grid.shortageMw(best, t));
      List<double[]> better = lattice.bestPath();
      for (int t = 0; t < path.size(); t++) {
        for (int k = 0; k < group.length; k++) {
          path.get(t)[group[k]] = better.get(t)[k];
        }
      }
    }
    return path;
  }

  private Lattice walk(ResidualDemand residual, double[] atPrices, int width, Chance chance) {
    double[] noisy =
        Arrays.stream(atPrices)
            .map(price -> price * (1 + PRICE_NOISE * chance.gaussian()))
            .toArray();
    return new Beam(residual, state.scales, state.effort)
        .walk(noisy, attempts % 2 == 0 ? 1 : -1, width);
  }

  private static long hash(List<double[]> path) {
    long hash = 0;
    for (double[] outputs : path) {
      for (double mw : outputs) {
        hash = 1_000_003 * hash + Math.round(10 * mw);
      }
    }
    return hash;
  }
}
