package dev.rampline.dispatch.bound;

import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.BranchedUnit;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.steps.Player;
import dev.rampline.dispatch.steps.ResidualDemand;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.Generator;
import dev.rampline.numerics.Point;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lagrangian bounds on the program's cost. Every row that ties units or intervals together is
 * replaced by a price, and each unit then finds its own best. Whatever the prices, no feasible
 * schedule costs less than the sum. Rows other than the balances are priced at one point's
 * multipliers.
 */
public final class LowerBound {
  /** Steps from the interval's price, in typical prices, at which {@link #byInterval} prices it. */
  private static final double[] PRICE_STEPS = {
    0.03, 0.07, 0.13, 0.21, 0.33, 0.5, 0.75, 1.1, 1.7, 3, 8
  };

  /** Past this many branched units their steps even out, and branching gains little. */
  private static final int MOST_BRANCHED_UNITS = 16;

  /** With ramp limits and more units than this, it is the ramps that make the gap. */
  private static final int MOST_BRANCHED_WITH_RAMPS = 6;

  private final DispatchProgram dispatch;
  private final Point point;
  private final Effort effort;

  public LowerBound(DispatchProgram dispatch, Point point, Effort effort) {
    this.effort = effort;
    this.dispatch = dispatch;
    this.point = point;
  }

  /** The bound at the given prices; negative infinity if there is no proof. */
  public double at(double[] prices, double[] heatPrices) {
    return finiteOrNone(Arrays.stream(terms(prices, heatPrices, unit -> true, true)).sum());
  }

  /** The same without the terms of thermal and CHP units, and of the need for reserve. */
  public double withoutGenerators(double[] prices, double[] heatPrices) {
    Predicate<UnitFormulation> included = unit -> !(unit.unit() instanceof Generator);
    return finiteOrNone(Arrays.stream(terms(prices, heatPrices, included, false)).sum());
  }

  /** The bound at the point's own prices. */
  public double atOwnPrices() {
    return at(dispatch.prices(point), dispatch.heatPrices(point));
  }

  /**
   * A second bound, which keeps each interval's balance where the first keeps each unit's ramps.
   * Negative infinity where it would gain too little.
   */
  public double branched(ResidualDemand residual, double[] prices) {
    List<Player> branched =
        residual.players.stream().filter(player -> player.unit() instanceof BranchedUnit).toList();
    boolean rampsDominate = residual.hasLinks() && branched.size() > MOST_BRANCHED_WITH_RAMPS;
    return rampsDominate || branched.isEmpty() || branched.size() > MOST_BRANCHED_UNITS
        ? Double.NEGATIVE_INFINITY
        : byInterval(residual, branched, prices);
  }

  /** Prices the branched units' ramps instead of the balance, and solves each interval globally. */
  private double byInterval(ResidualDemand residual, List<Player> branched, double[] centre) {
    int count = 2 * PRICE_STEPS.length + 1;
    double[][] prices = new double[count][];
    double[][] others = new double[count][];
    for (int j = 0; j < count; j++) {
      int away = j - PRICE_STEPS.length;
      double step =
          away == 0
              ? 0
              : Integer.signum(away) * PRICE_STEPS[Math.abs(away) - 1] * residual.scales.price();
      prices[j] = withinLimits(Arrays.stream(centre).map(price -> price + step).toArray());
      others[j] =
          terms(
              prices[j],
              residual.heatPrices(prices[j]),
              unit -> !(unit.priceResponse() instanceof BranchedUnit),
              true);
    }
    double[] y = point.multipliers();
    List<BranchedUnit> units =
        branched.stream().map(player -> (BranchedUnit) player.unit()).toList();
    IntervalBound interval = new IntervalBound(units, count);
    double bound = units.stream().mapToDouble(unit -> unit.rampConstant(y)).sum();
    for (int t = 0; t < centre.length; t++) {
      effort.stopIfOverdue();
      double share = dispatch.problem.share(t);
      double[] constants = new double[count];
      double[][] paid = new double[units.size()][count];
      for (int j = 0; j < count; j++) {
        constants[j] = others[j][t] / share;
        for (int i = 0; i < paid.length; i++) {
          paid[i][j] =
              dispatch.unitPrice(point, branched.get(i).index(), t, prices[j][t])
                  + units.get(i).rampPrice(y, t);
        }
      }
      bound += share * interval.least(t, constants, paid);
    }
    return finiteOrNone(bound);
  }

  /** By interval, the terms of the balances and of some units. */
  private double[] terms(
      double[] offered,
      double[] offeredForHeat,
      Predicate<UnitFormulation> included,
      boolean withAllReserve) {
    double[] prices = withinLimits(offered);
    double[] heatPrices = withinLimits(offeredForHeat);
    BoundTerms terms = new BoundTerms(dispatch.problem);
    for (int t = 0; t < prices.length; t++) {
      terms.addRate(
          t,
          dispatch.grid.leastNetCost(point, t, prices[t])
              + heatPrices[t] * dispatch.heat.demandMwth(t)
              + (withAllReserve ? dispatch.reserve.leastNetCost(point, t) : 0));
    }
    terms.addWhole(dispatch.budgets.leastNetCost());
    boolean provable = terms.byInterval()[0] > Double.NEGATIVE_INFINITY;
    for (int i = 0; provable && i < dispatch.units.size(); i++) {
      effort.stopIfOverdue();
      UnitFormulation unit = dispatch.units.get(i);
      if (withAllReserve || included.test(unit)) {
        dispatch.reserve.addLeastNetCost(point, i, terms);
      }
      if (included.test(unit)) {
        double[] paid = new double[unit.power().length];
        for (int t = 0; t < paid.length; t++) {
          paid[t] = dispatch.unitPrice(point, i, t, prices[t]);
        }
        unit.addLeastNetCost(point, new UnitPrices(paid, heatPrices), terms);
      }
    }
    return terms.byInterval();
  }

  /** Unserved and surplus energy would be unbounded at a price beyond their own. */
  private double[] withinLimits(double[] prices) {
    double limit = dispatch.problem.system().unservedCost();
    return Arrays.stream(prices).map(price -> Math.max(-limit, Math.min(limit, price))).toArray();
  }

  private static double finiteOrNone(double bound) {
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }
}
