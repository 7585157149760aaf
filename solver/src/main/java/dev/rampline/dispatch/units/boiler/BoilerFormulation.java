package dev.rampline.dispatch.units.boiler;

import dev.rampline.dispatch.formulation.EarlierPlan;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.ProgramContext;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.Rounding;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.units.common.FuelCurve;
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
import java.util.Arrays;
import java.util.List;

/** A boiler: heat at a quadratic cost. */
public final class BoilerFormulation implements UnitFormulation, PriceTaker, HeatProducer {
  private static final int[] NO_POWER = {};

  private final Boiler unit;
  private final FuelCurve fuel;
  private final int[] heat;

  public BoilerFormulation(ProgramContext context, Boiler unit) {
    Program program = context.program();
    Problem problem = context.problem();
    this.unit = unit;
    fuel = FuelCurve.of(unit.cost(), Emission.NONE, problem.system().objective());
    heat = new int[problem.series().length()];
    Arrays.setAll(heat, t -> program.variable(unit.minMwth(), unit.maxMwth()));
    program.add(
        (out, x, y) -> {
          for (int variable : heat) {
            out.slope(variable, fuel.slope(x[variable]));
            out.hessian(variable, variable, fuel.curvature(x[variable]));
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
    return Arrays.stream(heat).mapToDouble(variable -> fuel.at(x[variable])).sum();
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    response.mwth += bestHeat(offer.heatPrice);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, double[] byInterval) {
    for (int t = 0; t < heat.length; t++) {
      byInterval[t] += netCost(bestHeat(prices.heat()[t]), prices.heat()[t]);
    }
  }

  private double bestHeat(double price) {
    if (fuel.quadratic() > 0) {
      return withinLimits((price - fuel.linear()) / (2 * fuel.quadratic()));
    }
    return netCost(unit.minMwth(), price) <= netCost(unit.maxMwth(), price)
        ? unit.minMwth()
        : unit.maxMwth();
  }

  private double netCost(double mwth, double price) {
    return fuel.at(mwth) - price * mwth;
  }

  private double withinLimits(double mwth) {
    return Math.max(unit.minMwth(), Math.min(unit.maxMwth(), mwth));
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.HEAT_MWTH, unit, heat, x);
  }

  @Override
  public void write(Point point, List<IntervalDraft> drafts) {
    for (int t = 0; t < heat.length; t++) {
      double mwth = Rounding.tidy(point.values()[heat[t]]);
      drafts.get(t).put(Attribute.HEAT_MWTH, unit.id(), withinLimits(mwth));
    }
  }
}
