package dev.rampline.dispatch.search;

import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.steps.Beam;
import dev.rampline.dispatch.steps.Lattice;
import dev.rampline.dispatch.steps.Player;
import dev.rampline.dispatch.steps.PriceAscent;
import dev.rampline.dispatch.steps.ResidualDemand;
import dev.rampline.dispatch.support.Chance;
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
  private final SearchState state;
  private final Lineup lineup;
  private final double share;
  private final List<Point> pool = new ArrayList<>();
  private final Set<Long> tried = new HashSet<>();
  private int attempts;

  private BeamMove(SearchState state, Lineup lineup, double share) {
    this.state = state;
    this.lineup = lineup;
    this.share = share;
  }

  static BeamMove ofSteppedUnits(SearchState state) {
    return new BeamMove(state, state.stepped, 1);
  }

  /** In a small fleet, also places the other units whose ramp limits may stand in the way. */
  static BeamMove withRampedUnits(SearchState state) {
    List<Player> players = new ArrayList<>();
    if (state.hasSteppedUnits() && state.stepped.players.size() < SearchTuning.MOST_UNGROUPED) {
      players.addAll(Player.rampedOf(state.dispatch));
    }
    if (!players.isEmpty()) {
      players.addAll(state.stepped.players);
    }
    boolean fits = players.size() <= SearchTuning.MOST_UNGROUPED;
    return new BeamMove(
        state, new Lineup(state, fits ? players : List.of()), SearchTuning.RAMPED_BEAM_SHARE);
  }

  @Override
  public boolean applies() {
    return !lineup.players.isEmpty();
  }

  @Override
  public double firstShare() {
    return share * (state.valuesStores() ? SearchTuning.BEAM_SHARE_BESIDE_WATER : 1);
  }

  @Override
  public void attempt(Chance offered) {
    Chance chance = attempts == 0 ? Chance.PLAIN : offered;
    Point best = state.incumbent.point();
    if (best != null && !pool.contains(best)) {
      pool.add(best);
    }
    ResidualDemand relaxedResidual = lineup.relaxedResidual();
    boolean crowded =
        lineup.players.size() > SearchTuning.MOST_UNGROUPED && relaxedResidual.hasLinks();
    boolean nearBest =
        best != null && (state.valuesStores() || chance.happens(SearchTuning.BEAM_NEAR_BEST));
    Point guide = best != null && nearBest ? best : state.relaxed;
    ResidualDemand residual = nearBest ? lineup.residualDemand(guide) : relaxedResidual;
    List<double[]> path =
        best != null && crowded && attempts % SearchTuning.ATTEMPTS_PER_WHOLE_WALK > 0
            ? regrouped(residual, best, chance)
            : walked(residual, crowded, chance);
    attempts++;
    if (tried.add(hash(path)) || best == null || state.pieces.exist()) {
      double[] x = lineup.placed(nearBest ? guide.values() : state.pieces.rounded(chance), path);
      Polisher.Solution exact = state.incumbent.finish(x, guide, chance);
      if (exact != null) {
        pool.add(exact.point());
      }
      pool.subList(0, Math.max(0, pool.size() - SearchTuning.BEAM_POOL_SIZE)).clear();
    }
  }

  private List<double[]> walked(ResidualDemand residual, boolean crowded, Chance chance) {
    Lattice lattice = walk(residual, lineup.prices(), width(crowded), chance);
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

  private int width(boolean crowded) {
    if (state.dispatch.length() == 1) {
      return SearchTuning.ONE_INTERVAL_FIRST_WIDTH + attempts;
    }
    if (crowded) {
      return SearchTuning.CROWDED_WIDTH;
    }
    int doublings =
        Math.min(SearchTuning.BEAM_MOST_DOUBLINGS, attempts / SearchTuning.ATTEMPTS_PER_DOUBLING);
    return SearchTuning.BEAM_FIRST_WIDTH << doublings;
  }

  /** Re-places the units a random group at a time, with the others held where they are. */
  private List<double[]> regrouped(ResidualDemand residual, Point best, Chance chance) {
    List<double[]> path = residual.outputs(best.values());
    int[] order = chance.permutation(lineup.players.size());
    for (int first = 0;
        first + 1 < order.length && !state.effort.isPastDeadline();
        first += SearchTuning.GROUP_SIZE) {
      int[] group =
          Arrays.copyOfRange(
              order,
              Math.min(first, order.length - SearchTuning.GROUP_SIZE),
              Math.min(order.length, first + SearchTuning.GROUP_SIZE));
      ResidualDemand small = residual.narrowedTo(group, path);
      double[] groupPrices =
          new PriceAscent(small, lineup.scales, state.effort)
              .from(lineup.prices(), SearchTuning.GROUP_ASCENT_STEPS);
      Lattice lattice = walk(small, groupPrices, SearchTuning.GROUP_WIDTH, chance);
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
            .map(price -> price * (1 + SearchTuning.BEAM_PRICE_NOISE * chance.gaussian()))
            .toArray();
    return new Beam(residual, lineup.scales, state.effort)
        .walk(noisy, attempts % 2 == 0 ? 1 : -1, width);
  }

  private long hash(List<double[]> path) {
    long hash = 0;
    for (double[] outputs : path) {
      for (double mw : outputs) {
        hash =
            1_000_003 * hash
                + Math.round(SearchTuning.PATH_STEPS_PER_RANGE * mw / lineup.scales.rangeMw());
      }
    }
    return hash;
  }
}
