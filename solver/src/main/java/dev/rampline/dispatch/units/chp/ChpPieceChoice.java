package dev.rampline.dispatch.units.chp;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Paraboloid;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import dev.rampline.dispatch.units.common.Ripple;
import dev.rampline.model.Range;
import dev.rampline.numerics.Point;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Chooses the piece of its region, and the valve-point lobe, that a CHP unit runs in. */
final class ChpPieceChoice {
  /** The relative noise on prices: more varies the pieces tried, less keeps to the likeliest. */
  private static final double PRICE_NOISE = 0.2;

  /** The longest run of intervals that one perturbation moves. Longer ones are bolder. */
  private static final int LONGEST_STRETCH = 8;

  /** The weights of a solve's start and end in choosing a piece; the end only breaks ties. */
  private static final double START_WEIGHT = 0.9;

  private static final double END_WEIGHT = 0.1;

  /** A change of heat, and its worth, below this share of the region's size is noise. */
  private static final double LEAST_SAVING = 1e-4;

  private final int[] power;
  private final int[] heat;
  private final OutputLimits limits;
  private final Ripple ripple;
  private final ChpCost cost;
  private final ChpRegion region;
  private final RegionRows rows;
  private final double unservedCost;

  ChpPieceChoice(
      GeneratorOutput output,
      int[] heat,
      ChpCost cost,
      ChpRegion region,
      RegionRows rows,
      double unservedCost) {
    power = output.power;
    limits = output.limits;
    ripple = output.costs.shape.ripple();
    this.heat = heat;
    this.cost = cost;
    this.region = region;
    this.rows = rows;
    this.unservedCost = unservedCost;
  }

  /**
   * Moves some intervals to their best point at the prices, or a stretch to another valve point.
   */
  void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    int first = chance.below(heat.length);
    int last = first + chance.below(Math.min(LONGEST_STRETCH, heat.length - first));
    boolean hops = ripple.exists() && (region.isConvex() || chance.happens(0.5));
    double hopMw = chance.happens(0.5) ? ripple.lobeMw() : -ripple.lobeMw();
    UnitPrices paid = prices.get();
    for (int t = 0; t < heat.length; t++) {
      boolean picked = t >= first && t <= last;
      boolean unbalanced =
          Math.max(Math.abs(paid.heat()[t]), Math.abs(paid.power()[t])) > unservedCost / 2;
      if (hops && picked) {
        x[power[t]] += hopMw;
      } else if (!hops && limits.isRunning(t) && (picked || unbalanced)) {
        moveToBest(
            t, noisyNetCost(point, paid, t, chance), new Range(limits.low(t), limits.high(t)), x);
        limits.pullNeighbours(t, power, x);
      }
    }
    for (int t = 0; t < heat.length; t++) {
      x[heat[t]] = region.nearestHeat(x[power[t]], x[heat[t]], limits.solvedMw());
    }
  }

  /** At an inner corner of the region, another piece may allow better heat at the same power. */
  boolean adjust(Point point, Supplier<UnitPrices> prices, double[] x) {
    if (region.isConvex()) {
      return false;
    }
    UnitPrices paid = prices.get();
    boolean moved = false;
    for (int t = 0; t < heat.length; t++) {
      double mw = x[power[t]];
      Paraboloid netCost = cost.netCost(x, point.multipliers(), t, paid.power()[t], paid.heat()[t]);
      Polygon.Spot best =
          region.choose(netCost, new Range(mw - limits.solvedMw(), mw + limits.solvedMw())).spot();
      double saving = netCost.at(mw, x[heat[t]]) - best.value();
      if (limits.isRunning(t)
          && saving > LEAST_SAVING * Math.abs(paid.heat()[t]) * region.hull.size()
          && Math.abs(best.v() - x[heat[t]]) > LEAST_SAVING * region.hull.size()) {
        x[power[t]] = best.u();
        x[heat[t]] = best.v();
        moved = true;
      }
    }
    return moved;
  }

  boolean leavesRegion(double[] x) {
    return !region.isConvex() && IntStream.range(0, heat.length).anyMatch(t -> isOutside(x, t));
  }

  private boolean isOutside(double[] x, int t) {
    return limits.isRunning(t) && rows.isOpen(t) && !region.contains(x[power[t]], x[heat[t]]);
  }

  /** An interval that started inside the region keeps the piece it started in. */
  boolean narrow(
      Point point, Supplier<UnitPrices> prices, double[] start, double[] x, Chance chance) {
    boolean narrowed = false;
    for (int t = 0; !region.isConvex() && t < heat.length; t++) {
      double mw = x[power[t]];
      if (isOutside(x, t)) {
        Paraboloid preference = Paraboloid.distanceSquared(mw, x[heat[t]]);
        // Within a ramp of both neighbours, so that the pieces chosen stay compatible.
        Range window = limits.between(t, power, x);
        if (region.contains(start[power[t]], start[heat[t]])) {
          window = limits.between(t, power, start);
          preference =
              Paraboloid.distanceSquared(
                  START_WEIGHT * start[power[t]] + END_WEIGHT * mw,
                  START_WEIGHT * start[heat[t]] + END_WEIGHT * x[heat[t]]);
        } else if (chance.happens(0.5)) {
          preference = noisyNetCost(point, prices.get(), t, chance);
        }
        rows.holdTo(t, moveToBest(t, preference, window, x));
        narrowed = true;
      }
    }
    return narrowed;
  }

  private Paraboloid noisyNetCost(Point point, UnitPrices paid, int t, Chance chance) {
    double powerPrice = paid.power()[t] * (1 + PRICE_NOISE * chance.gaussian());
    double heatPrice = paid.heat()[t] * (1 + PRICE_NOISE * chance.gaussian());
    return cost.netCost(point.values(), point.multipliers(), t, powerPrice, heatPrice);
  }

  /** Returns the piece moved to. */
  private Polygon moveToBest(int t, Paraboloid preference, Range window, double[] x) {
    ChpRegion.Choice choice = region.choose(preference, window);
    x[power[t]] = choice.spot().u();
    x[heat[t]] = choice.spot().v();
    return choice.piece();
  }
}
