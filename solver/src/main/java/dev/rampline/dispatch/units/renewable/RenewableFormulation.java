package dev.rampline.dispatch.units.renewable;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.Curtailable;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.dispatch.units.common.WeightedCost;
import dev.rampline.evaluation.OutputCost;
import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A wind, solar or renewable plant without blocks: any output in a range, at a convex cost. */
public final class RenewableFormulation implements UnitFormulation, PriceTaker, Curtailable {
  private final Problem problem;
  private final Unit unit;
  private final WeightedCost[] costs;
  private final int[] power;

  public static UnitFormulation ofWind(ProgramContext context, Wind farm) {
    Series series = context.problem().series();
    return new RenewableFormulation(context, farm, t -> OutputCosts.of(farm, series, t));
  }

  public static UnitFormulation ofRenewable(ProgramContext context, Renewable plant) {
    Series series = context.problem().series();
    return new RenewableFormulation(context, plant, t -> OutputCosts.of(plant, series, t));
  }

  /** A plant of blocks is stepped, and gets a formulation of its own. */
  public static UnitFormulation ofSolar(ProgramContext context, Solar plant) {
    Series series = context.problem().series();
    return plant.blocks().isEmpty()
        ? new RenewableFormulation(context, plant, t -> OutputCosts.of(plant, series, t))
        : new BlocksFormulation(context, plant);
  }

  private RenewableFormulation(ProgramContext context, Unit unit, IntFunction<OutputCost> costIn) {
    Program program = context.program();
    problem = context.problem();
    this.unit = unit;
    costs = new WeightedCost[problem.series().length()];
    power = new int[costs.length];
    for (int t = 0; t < costs.length; t++) {
      costs[t] =
          new WeightedCost(
              costIn.apply(t), problem.system().objective(), problem.capMw(unit.id(), t));
      power[t] = context.flow(costs[t].minMw, costs[t].maxMw);
      program.weigh(problem.share(t), power[t]);
    }
    program.add(
        (out, x, y) -> {
          for (int t = 0; t < power.length; t++) {
            costs[t].addTo(out, power[t], x[power[t]]);
          }
        });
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
  public Range outputRange() {
    return new Range(0, Arrays.stream(costs).mapToDouble(cost -> cost.maxMw).max().orElse(0));
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public double nonlinearCost(double[] x) {
    double sum = 0;
    for (int t = 0; t < power.length; t++) {
      sum += problem.share(t) * costs[t].at(x[power[t]]);
    }
    return sum;
  }

  @Override
  public Polyline costsIn(int t) {
    return costs[t].inSegments();
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    response.mw += costs[offer.interval].roughlyBestOutput(offer.powerPrice);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    for (int t = 0; t < power.length; t++) {
      terms.addRate(t, costs[t].leastNetCost(prices.power()[t], costs[t].minMw, costs[t].maxMw));
    }
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, power, x);
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    for (int t = 0; t < power.length; t++) {
      double mw = rounding.tidy(point.values()[power[t]]);
      double allowed = Math.max(costs[t].minMw, Math.min(costs[t].maxMw, mw));
      drafts.get(t).put(Attribute.POWER_MW, unit.id(), allowed);
    }
  }
}
