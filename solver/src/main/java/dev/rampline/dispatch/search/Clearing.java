package dev.rampline.dispatch.search;

import dev.rampline.dispatch.bound.LowerBound;
import dev.rampline.dispatch.program.HullPrices;
import dev.rampline.dispatch.steps.ResidualDemand;

/**
 * The prices that give the best Lagrangian bound found, which are the convex-hull prices.
 *
 * @param bound the best proof of all, in the program's cost, or negative infinity
 */
record Clearing(HullPrices prices, double bound) {
  static final Clearing NONE = new Clearing(new double[0], Double.NEGATIVE_INFINITY);

  Clearing(double[] powerPrices, double bound) {
    this(HullPrices.ofPower(powerPrices), bound);
  }

  /** At the relaxed optimum's multipliers or, if they prove more, at the stepped units' prices. */
  static Clearing of(SearchState state) {
    LowerBound bounds = new LowerBound(state.dispatch, state.relaxed, state.effort);
    // Only supply curves make the ascent inexact, so without any its prices are never the worse.
    boolean allStepped = state.stepped.players.size() == state.dispatch.units.size();
    Clearing relaxed =
        new Clearing(
            state.dispatch.prices(state.relaxed),
            allStepped ? Double.NEGATIVE_INFINITY : bounds.atOwnPrices());
    if (!state.hasSteppedUnits()) {
      return relaxed;
    }
    ResidualDemand residual = state.stepped.relaxedResidual();
    double[] prices = state.stepped.prices();
    Clearing stepped = new Clearing(prices, bounds.at(prices, residual.heatPrices(prices)));
    Clearing best = relaxed.bound > stepped.bound ? relaxed : stepped;
    return Double.isFinite(best.bound) ? best.alsoProving(bounds.branched(residual, prices)) : best;
  }

  Clearing alsoProving(double otherBound) {
    return new Clearing(prices, Math.max(bound, otherBound));
  }
}
