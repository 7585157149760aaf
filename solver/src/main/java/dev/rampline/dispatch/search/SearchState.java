package dev.rampline.dispatch.search;

import dev.rampline.dispatch.bound.LowerBound;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.SteppedUnit;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.steps.Player;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Interval;
import dev.rampline.numerics.Point;
import java.util.List;

/**
 * What the moves of one search share: the program, its relaxed optimum and the best solution so
 * far.
 */
final class SearchState {
  final DispatchProgram dispatch;
  final Polisher polisher;
  final Effort effort;
  final Point relaxed;
  final Lineup stepped;
  final Incumbent incumbent;
  final PieceChoices pieces;
  Clearing clearing = Clearing.NONE;

  SearchState(DispatchProgram dispatch, List<Interval> plan, Effort effort) {
    this.dispatch = dispatch;
    this.effort = effort;
    polisher = new Polisher(dispatch, effort);
    relaxed = polisher.relax(plan);
    dispatch.learn(relaxed);
    stepped = new Lineup(this, Player.allOf(dispatch));
    incumbent = new Incumbent(dispatch, polisher, effort);
    pieces = new PieceChoices(dispatch, polisher, relaxed);
  }

  /** What a gap is measured against where the cost itself is near 0. */
  private double leastCost() {
    return SearchTuning.LEAST_COST * polisher.typicalCost();
  }

  /** By what share of its cost the incumbent is above another cost. */
  double gapTo(double cost) {
    return (incumbent.cost() - cost) / Math.max(leastCost(), Math.abs(incumbent.cost()));
  }

  /** The Lagrangian bound at a point's own multipliers. */
  double boundAt(Point point) {
    return new LowerBound(dispatch, point, effort).atOwnPrices();
  }

  boolean hasSteppedUnits() {
    return !stepped.players.isEmpty();
  }

  /** The cost of a solution whose stepped units are still relaxed. */
  double relaxedCost(Polisher.Solution solution) {
    double cost = solution.cost();
    for (Player player : stepped.players) {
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
}
