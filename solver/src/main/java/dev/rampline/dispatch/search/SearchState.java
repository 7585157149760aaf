package dev.rampline.dispatch.search;

import dev.rampline.dispatch.bound.LowerBound;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.SteppedUnit;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.steps.Player;
import dev.rampline.dispatch.steps.PriceAscent;
import dev.rampline.dispatch.steps.ResidualDemand;
import dev.rampline.dispatch.steps.Scales;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Interval;
import dev.rampline.numerics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the moves of one search share: the program, its relaxed optimum and the best solution so
 * far.
 */
final class SearchState {
  final DispatchProgram dispatch;
  final Polisher polisher;
  final Effort effort;
  final Point relaxed;
  final List<Player> players;
  final Scales scales;
  final Incumbent incumbent;
  final PieceChoices pieces;

  private @Nullable StepPrices stepPrices;

  SearchState(DispatchProgram dispatch, List<Interval> plan, Effort effort) {
    this.dispatch = dispatch;
    this.effort = effort;
    polisher = new Polisher(dispatch, effort);
    relaxed = polisher.relax(plan);
    dispatch.learn(relaxed);
    players = Player.allOf(dispatch);
    scales = Scales.of(dispatch, relaxed, players);
    incumbent = new Incumbent(dispatch, polisher, effort);
    pieces = new PieceChoices(dispatch, polisher, relaxed);
  }

  /** What a gap is measured against where the cost itself is near 0. */
  double leastCost() {
    return SearchTuning.LEAST_COST * dispatch.size.mw() * dispatch.problem.system().unservedCost();
  }

  /** By what share of its cost the incumbent is above another cost. */
  double gapTo(double cost) {
    return (incumbent.cost() - cost) / Math.max(leastCost(), Math.abs(incumbent.cost()));
  }

  double typicalPrice() {
    return polisher.typicalPrice();
  }

  /** The Lagrangian bound at a point's own multipliers. */
  double boundAt(Point point) {
    return new LowerBound(dispatch, point, effort)
        .at(dispatch.prices(point), dispatch.heatPrices(point));
  }

  boolean hasSteppedUnits() {
    return !players.isEmpty();
  }

  /** Found when first asked for, since a problem without stepped units has no use for them. */
  StepPrices stepPrices() {
    if (stepPrices == null) {
      ResidualDemand residual = residualDemand(relaxed);
      PriceAscent ascent = new PriceAscent(residual, scales, effort);
      stepPrices =
          new StepPrices(
              residual, ascent.from(dispatch.prices(relaxed), SearchTuning.ASCENT_STEPS));
    }
    return stepPrices;
  }

  /** The cost of a solution whose stepped units are still relaxed. */
  double relaxedCost(Polisher.Solution solution) {
    double cost = solution.cost();
    for (Player player : players) {
      SteppedUnit unit = player.unit();
      for (int t = 0; t < dispatch.length(); t++) {
        double mw = solution.point().values()[unit.power()[t]];
        cost += unit.share(t) * (unit.relaxedCostAt(t, mw) - unit.costAt(t, mw));
      }
    }
    return cost;
  }

  boolean valuesStores() {
    return storedWorth(relaxed) > 0;
  }

  /** How much more water and stored energy are worth at a point than at the relaxed optimum. */
  double scarcity(Point point) {
    return valuesStores()
        ? Math.max(SearchTuning.LEAST_SCARCITY, storedWorth(point) / storedWorth(relaxed))
        : 1;
  }

  private double storedWorth(Point point) {
    double[] y = point.multipliers();
    return dispatch.units.stream()
        .mapToDouble(unit -> unit instanceof EnergyStore store ? store.storedWorth(y) : 0)
        .sum();
  }

  /**
   * The residual demand around a point. With the stepped units pinned, the level of its water
   * values is an accident of the last few MWh, so they are scaled back to the relaxed level.
   */
  ResidualDemand residualDemand(Point guide) {
    return ResidualDemand.around(dispatch, players, guide, 1 / scarcity(guide), scales, effort);
  }

  /** The same values with the stepped units moved onto a path. */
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
