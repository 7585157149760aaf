package dev.rampline.dispatch.search;

import dev.rampline.dispatch.steps.Player;
import dev.rampline.dispatch.steps.PriceAscent;
import dev.rampline.dispatch.steps.ResidualDemand;
import dev.rampline.dispatch.steps.Scales;
import dev.rampline.numerics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The units that a move places, with the problem as they see it. */
final class Lineup {
  final List<Player> players;
  final Scales scales;
  private final SearchState state;
  private @Nullable ResidualDemand relaxedResidual;
  private double @Nullable [] prices;

  Lineup(SearchState state, List<Player> players) {
    this.state = state;
    this.players = players;
    scales = Scales.of(state.dispatch, state.relaxed, players);
  }

  /** The residual demand at the relaxed optimum, found when first asked for. */
  ResidualDemand relaxedResidual() {
    if (relaxedResidual == null) {
      relaxedResidual = residualDemand(state.relaxed);
    }
    return relaxedResidual;
  }

  /** The prices at which the units, each acting alone, best meet that. */
  double[] prices() {
    if (prices == null) {
      prices =
          new PriceAscent(relaxedResidual(), scales, state.effort)
              .from(state.dispatch.prices(state.relaxed), SearchTuning.ASCENT_STEPS);
    }
    return prices;
  }

  /**
   * The residual demand around a point. With the stepped units pinned, the level of its water
   * values is an accident of the last few MWh, so they are scaled back to the relaxed level.
   */
  ResidualDemand residualDemand(Point guide) {
    return ResidualDemand.around(
        state.dispatch, players, guide, 1 / state.scarcity(guide), scales, state.effort);
  }

  /** The same values with the units moved onto a path. */
  double[] placed(double[] values, List<double[]> path) {
    double[] x = values.clone();
    for (int t = 0; t < path.size(); t++) {
      for (int i = 0; i < players.size(); i++) {
        x[players.get(i).unit().power()[t]] = path.get(t)[i];
      }
    }
    return x;
  }
}
