package dev.rampline.dispatch.units.heatpump;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.evaluation.Outages;
import dev.rampline.model.HeatPump;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.List;

/** A heat pump: P = −heat / cop. */
public final class HeatPumpFormulation implements UnitFormulation, PriceTaker, HeatProducer {
  private final HeatPump unit;
  private final double[] maxMwth;
  private final int[] heat;
  private final int[] power;

  public HeatPumpFormulation(ProgramContext context, HeatPump unit) {
    Program program = context.program();
    Problem problem = context.problem();
    this.unit = unit;
    heat = new int[problem.series().length()];
    power = new int[heat.length];
    maxMwth = new double[heat.length];
    for (int t = 0; t < heat.length; t++) {
      maxMwth[t] = Outages.standing(unit, problem.series(), t).maxMwth();
      heat[t] = context.flow(0, maxMwth[t]);
      power[t] = context.flow(-maxMwth[t] / unit.cop(), 0);
      program.weigh(problem.share(t), heat[t], power[t]);
      if (maxMwth[t] > 0) {
        int row = program.row(0, 0);
        program.weigh(problem.share(t), row);
        program.coefficient(row, power[t], 1);
        program.coefficient(row, heat[t], 1 / unit.cop());
      }
    }
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public int[] power() {
    return power;
  }

  @Override
  public int[] heat() {
    return heat;
  }

  @Override
  public Range outputRange() {
    return new Range(-unit.maxMwth() / unit.cop(), 0);
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public double nonlinearCost(double[] x) {
    return 0;
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    if (margin(offer.powerPrice, offer.heatPrice) > 0) {
      response.mwth += maxMwth[offer.interval];
      response.mw -= maxMwth[offer.interval] / unit.cop();
    }
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    for (int t = 0; t < heat.length; t++) {
      terms.addRate(t, -maxMwth[t] * Math.max(0, margin(prices.power()[t], prices.heat()[t])));
    }
  }

  /** What a MWh of heat earns beyond the power that it takes. */
  private double margin(double powerPrice, double heatPrice) {
    return heatPrice - powerPrice / unit.cop();
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.HEAT_MWTH, unit, heat, x);
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, power, x);
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    for (int t = 0; t < heat.length; t++) {
      double mwth = Math.max(0, Math.min(maxMwth[t], rounding.tidy(point.values()[heat[t]])));
      drafts
          .get(t)
          .put(Attribute.HEAT_MWTH, unit.id(), mwth)
          .put(Attribute.POWER_MW, unit.id(), rounding.tidy(-mwth / unit.cop()));
    }
  }
}
