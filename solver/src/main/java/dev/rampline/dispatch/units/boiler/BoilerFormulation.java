package dev.rampline.dispatch.units.boiler;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rates;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.units.common.FuelCurve;
import dev.rampline.evaluation.Outages;
import dev.rampline.model.Boiler;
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
import java.util.stream.IntStream;

/** A boiler: heat at a quadratic cost. */
public final class BoilerFormulation implements UnitFormulation, PriceTaker, HeatProducer {
  private static final int[] NO_POWER = {};

  private final Boiler unit;
  private final Problem problem;

  /** By interval, the boiler as it stands and its cost. */
  private final Boiler[] standing;

  private final FuelCurve[] fuel;
  private final int[] heat;

  public BoilerFormulation(ProgramContext context, Boiler unit) {
    Program program = context.program();
    problem = context.problem();
    this.unit = unit;
    heat = new int[problem.series().length()];
    standing = new Boiler[heat.length];
    fuel = new FuelCurve[heat.length];
    Rates[] rates = context.charges().of(unit);
    for (int t = 0; t < heat.length; t++) {
      standing[t] = Outages.standing(unit, problem.series(), t);
      fuel[t] = FuelCurve.of(standing[t].cost(), Emission.NONE, rates[t]);
      heat[t] = context.flow(standing[t].minMwth(), standing[t].maxMwth());
      program.weigh(problem.share(t), heat[t]);
    }
    program.add(
        (out, x, y) -> {
          for (int t = 0; t < heat.length; t++) {
            out.slope(heat[t], fuel[t].slope(x[heat[t]]));
            out.hessian(heat[t], heat[t], fuel[t].curvature(x[heat[t]]));
          }
        });
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public int[] power() {
    return NO_POWER;
  }

  @Override
  public int[] heat() {
    return heat;
  }

  @Override
  public Range outputRange() {
    return new Range(0, 0);
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public double nonlinearCost(double[] x) {
    return IntStream.range(0, heat.length)
        .mapToDouble(t -> problem.share(t) * fuel[t].at(x[heat[t]]))
        .sum();
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    response.mwth += bestHeat(offer.interval, offer.heatPrice);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    for (int t = 0; t < heat.length; t++) {
      terms.addRate(t, netCost(t, bestHeat(t, prices.heat()[t]), prices.heat()[t]));
    }
  }

  private double bestHeat(int t, double price) {
    if (fuel[t].quadratic() > 0) {
      return withinLimits(t, (price - fuel[t].linear()) / (2 * fuel[t].quadratic()));
    }
    double least = standing[t].minMwth();
    double most = standing[t].maxMwth();
    return netCost(t, least, price) <= netCost(t, most, price) ? least : most;
  }

  private double netCost(int t, double mwth, double price) {
    return fuel[t].at(mwth) - price * mwth;
  }

  private double withinLimits(int t, double mwth) {
    return Math.max(standing[t].minMwth(), Math.min(standing[t].maxMwth(), mwth));
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.HEAT_MWTH, unit, heat, x);
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    for (int t = 0; t < heat.length; t++) {
      double mwth = rounding.tidy(point.values()[heat[t]]);
      drafts.get(t).put(Attribute.HEAT_MWTH, unit.id(), withinLimits(t, mwth));
    }
  }
}
