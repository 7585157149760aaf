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

  private final Chp unit;
  private final GeneratorOutput output;
  private final OutputLimits limits;
  private final ChpCost cost;
  private final Ripple ripple;
  private final ChpRegion region;
  private final RegionRows rows;
  private final int[] heat;
  private final ChpPieceChoice pieces;
  private Stage stage = Stage.RELAXED;

  /** The values that the latest solve started from. */
  private double[] start = {};

  public ChpFormulation(ProgramContext context, Chp unit) {
    Program program = context.program();
    Problem problem = context.problem();
    this.unit = unit;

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
    pieces = new ChpPieceChoice(output, heat, cost, region, rows, problem.system().unservedCost());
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

  @Override
  public void perturb(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    pieces.perturb(point, prices, x, chance);
  }

  @Override
  public boolean adjust(Point point, Supplier<UnitPrices> prices, double[] x) {
    return pieces.adjust(point, prices, x);
  }

  @Override
  public boolean usesRelaxation(double[] x) {
    return pieces.leavesRegion(x);
  }

  @Override
  public boolean narrow(Point point, Supplier<UnitPrices> prices, double[] x, Chance chance) {
    boolean narrowed = pieces.narrow(point, prices, start, x, chance);
    if (narrowed) {
      output.centreRipple(stage, x);
    }
    return narrowed;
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
