package dev.rampline.dispatch.units.chp;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.Adjustable;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.BudgetSpender;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Narrowable;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PieceChooser;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Paraboloid;
import dev.rampline.dispatch.support.Polygon;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import dev.rampline.dispatch.units.common.Ripple;
import dev.rampline.model.Chp;
import dev.rampline.model.Emission;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A combined heat and power unit. It keeps to the convex hull of its region until a solution leaves
 * the region; that interval is then held to one convex piece.
 */
public final class ChpFormulation
    implements UnitFormulation,
        PriceTaker,
        HeatProducer,
        PieceChooser,
        Narrowable,
        Adjustable,
        ReserveHolder,
        BudgetSpender {

  /** The relative noise on prices: more varies the pieces tried, less keeps to the likeliest. */
  private static final double PRICE_NOISE = 0.2;

  /** The longest run of intervals that one perturbation moves. Longer ones are bolder. */
  private static final int LONGEST_STRETCH = 8;

  /** The weights of a solve's start and end in choosing a piece; the end only breaks ties. */
  private static final double START_WEIGHT = 0.9;

  private static final double END_WEIGHT = 0.1;

  /** A change of heat, and its worth, below this share of the region's size is noise. */
  private static final double LEAST_SAVING = 1e-4;

  private final Chp unit;
  private final GeneratorOutput output;
  private final OutputLimits limits;
  private final ChpCost cost;
  private final Ripple ripple;
  private final ChpRegion region;
  private final RegionRows rows;
  private final int[] heat;
  private final double unservedCost;
  private Stage stage = Stage.RELAXED;

  /** The values that the latest solve started from. */
  private double[] start = {};

  public ChpFormulation(ProgramContext context, Chp unit) {
    Program program = context.program();
    Problem problem = context.problem();
    this.unit = unit;
    unservedCost = problem.system().unservedCost();
    output = new GeneratorOutput(context, unit);
    limits = output.limits;
    ripple = output.costs.shape.ripple();
    region = new ChpRegion(unit, limits);
    heat = new int[limits.length()];
    for (int t = 0; t < heat.length; t++) {
      heat[t] = context.flow(region.hull.rangeOfV().min(), region.hull.rangeOfV().max());
      program.weigh(problem.share(t), heat[t]);
    }
    rows = new RegionRows(program, limits, output.power, heat, region.hull, region.pieces);
    program.add(rows);
    cost = new ChpCost(unit.cost(), output, heat);
    program.add(cost);
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public int[] power() {
    return output.power;
  }

  @Override
  public int[] heat() {
    return heat;
  }

  @Override
  public @Nullable Headroom headroom() {
    return output.headroom;
  }

  @Override
  public Range outputRange() {
    return output.outputRange();
  }

  @Override
  public boolean isRelaxed() {
    return ripple.exists();
  }

  @Override
  public boolean hasChoices() {
    return !region.isConvex() || ripple.exists();
  }

  @Override
  public boolean hasPiecesWhileRunning() {
    return true;
  }

  @Override
  public void prepare(Stage next, double[] x) {
    stage = next;
    start = x;
    output.prepare(stage, x);
    rows.open();
    output.centreRipple(stage, x);
  }

  /**
   * Moves some intervals to their best point at the prices, or a stretch to another valve point.
   */
  @Override
  public void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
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
        x[output.power[t]] += hopMw;
      } else if (!hops && limits.isRunning(t) && (picked || unbalanced)) {
        moveToBest(
            t, noisyNetCost(point, paid, t, chance), new Range(limits.low(t), limits.high(t)), x);
        limits.pullNeighbours(t, output.power, x);
      }
    }
    for (int t = 0; t < heat.length; t++) {
      x[heat[t]] = region.nearestHeat(x[output.power[t]], x[heat[t]], limits.solvedMw());
    }
  }

  /** At an inner corner of the region, another piece may allow better heat at the same power. */
  @Override
  public boolean adjust(Point point, Supplier<UnitPrices> prices, double[] x) {
    if (region.isConvex()) {
      return false;
    }
    UnitPrices paid = prices.get();
    boolean moved = false;
    for (int t = 0; t < heat.length; t++) {
      double mw = x[output.power[t]];
      Paraboloid netCost = cost.netCost(x, point.multipliers(), t, paid.power()[t], paid.heat()[t]);
      Polygon.Spot best =
          region.choose(netCost, new Range(mw - limits.solvedMw(), mw + limits.solvedMw())).spot();
      double saving = netCost.at(mw, x[heat[t]]) - best.value();
      if (limits.isRunning(t)
          && saving > LEAST_SAVING * Math.abs(paid.heat()[t]) * region.hull.size()
          && Math.abs(best.v() - x[heat[t]]) > LEAST_SAVING * region.hull.size()) {
        x[output.power[t]] = best.u();
        x[heat[t]] = best.v();
        moved = true;
      }
    }
    return moved;
  }

  @Override
  public boolean usesRelaxation(double[] x) {
    return !region.isConvex() && IntStream.range(0, heat.length).anyMatch(t -> isOutside(x, t));
  }

  private boolean isOutside(double[] x, int t) {
    return limits.isRunning(t)
        && rows.isOpen(t)
        && !region.contains(x[output.power[t]], x[heat[t]]);
  }

  /** An interval that started inside the region keeps the piece it started in. */
  @Override
  public boolean narrow(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    boolean narrowed = false;
    for (int t = 0; !region.isConvex() && t < heat.length; t++) {
      double mw = x[output.power[t]];
      if (isOutside(x, t)) {
        Paraboloid preference = Paraboloid.distanceSquared(mw, x[heat[t]]);
        // Within a ramp of both neighbours, so that the pieces chosen stay compatible.
        Range window = limits.between(t, output.power, x);
        if (region.contains(start[output.power[t]], start[heat[t]])) {
          window = limits.between(t, output.power, start);
          preference =
              Paraboloid.distanceSquared(
                  START_WEIGHT * start[output.power[t]] + END_WEIGHT * mw,
                  START_WEIGHT * start[heat[t]] + END_WEIGHT * x[heat[t]]);
        } else if (chance.happens(0.5)) {
          preference = noisyNetCost(point, prices.get(), t, chance);
        }
        rows.holdTo(t, moveToBest(t, preference, window, x));
        narrowed = true;
      }
    }
    if (narrowed) {
      output.centreRipple(stage, x);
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
    x[output.power[t]] = choice.spot().u();
    x[heat[t]] = choice.spot().v();
    return choice.piece();
  }

  @Override
  public double nonlinearCost(double[] x) {
    return cost.total(x);
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    int t = offer.interval;
    Polygon.Spot spot =
        region.minimum(t, cost.netCost(offer.x, offer.y, t, offer.powerPrice, offer.heatPrice));
    response.mw += spot.u();
    response.mwth += spot.v();
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    double[] y = point.multipliers();
    terms.addWhole(output.rampConstant(y));
    for (int t = 0; t < heat.length; t++) {
      Paraboloid netCost = cost.netCost(point.values(), y, t, prices.power()[t], prices.heat()[t]);
      terms.addRate(t, region.minimum(t, netCost).value());
    }
  }

  @Override
  public double spend(int row, int t, Emission curve, double factor) {
    return output.spend(row, t, curve, factor);
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, output.power, x);
    EarlierPlan.copy(plan, Attribute.HEAT_MWTH, unit, heat, x);
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    double[] mw = output.write(point.values(), rounding, drafts);
    for (int t = 0; t < heat.length; t++) {
      double mwth = rounding.tidy(point.values()[heat[t]]);
      double allowed =
          limits.isRunning(t) ? region.nearestHeat(mw[t], mwth, rounding.tolerance() / 10) : 0;
      drafts.get(t).put(Attribute.HEAT_MWTH, unit.id(), allowed);
    }
  }
}
