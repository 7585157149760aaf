package dev.rampline.dispatch.units.heatstore;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.Preferences;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.TieBreaker;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.units.common.StoredLevel;
import dev.rampline.evaluation.Outages;
import dev.rampline.model.HeatStore;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Range;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import java.util.Collections;
import java.util.List;

/** A store of heat: E[t] = kept · E[t − 1] − h · heat. */
public final class HeatStoreFormulation
    implements UnitFormulation, PriceTaker, HeatProducer, EnergyStore, TieBreaker {
  private static final int[] NO_POWER = {};

  private final Problem problem;
  private final HeatStore unit;
  private final StoredLevel level;
  private final Range[] limits;
  private final int[] heat;

  public HeatStoreFormulation(ProgramContext context, HeatStore unit) {
    problem = context.problem();
    this.unit = unit;
    heat = new int[problem.series().length()];
    limits = new Range[heat.length];
    Double least = unit.finalMwh();
    StoredLevel.Terms terms =
        new StoredLevel.Terms(
            unit.initialMwh(),
            Collections.nCopies(heat.length, 0.0),
            new Range(unit.minMwh(), unit.capacityMwh()),
            least == null ? null : new Range(Math.max(least, unit.minMwh()), unit.capacityMwh()),
            problem.system().hours() * context.extent().scaleOf(unit.maxMwth() - unit.minMwth()),
            1,
            unit.lossPerHour(),
            unit.finalValue());
    level = new StoredLevel(context.program(), problem, terms, context.slacks());
    level.overfillOnlyIfForced(-unit.maxMwth());
    for (int t = 0; t < heat.length; t++) {
      HeatStore standing = Outages.standing(unit, problem.series(), t);
      limits[t] = new Range(standing.minMwth(), standing.maxMwth());
      heat[t] = context.flow(limits[t].min(), limits[t].max());
      context.program().weigh(problem.share(t), heat[t]);
      level.drain(t, heat[t], problem.hours(t));
    }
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
    return 0;
  }

  @Override
  public void start(double[] x) {
    level.start(x);
  }

  @Override
  public void addPreferences(Point point, Preferences preferences) {
    level.keepWhatIsFree(point, preferences);
  }

  @Override
  public double storedWorth(double[] y) {
    return level.worth(y);
  }

  @Override
  public boolean yieldDependsOnLevel() {
    return false;
  }

  @Override
  public PriceResponse priceResponse() {
    return this;
  }

  @Override
  public void respond(Offer offer, Response response) {
    int t = offer.interval;
    double value = valuePerMwh(offer.y, t);
    double mwth = offer.heatPrice > value ? limits[t].max() : limits[t].min();
    response.mwth += mwth;
    response.storedUsed += value * (mwth - offer.x[heat[t]]);
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    double[] y = point.multipliers();
    terms.addWhole(level.constant(y));
    for (int t = 0; t < heat.length; t++) {
      double perMwh = valuePerMwh(y, t) - prices.heat()[t];
      terms.addRate(
          t,
          Math.min(perMwh * limits[t].min(), perMwh * limits[t].max())
              + level.leastHoldingCost(y, t) / problem.share(t));
    }
  }

  private double valuePerMwh(double[] y, int t) {
    return problem.system().hours() * level.value(y, t);
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.HEAT_MWTH, unit, heat, x);
    EarlierPlan.copy(plan, Attribute.STORED_MWH, unit, level.levels, x);
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    double[] x = point.values();
    double storedMwh = unit.initialMwh();
    for (int t = 0; t < heat.length; t++) {
      storedMwh *= level.kept(t);
      double mwth = allowed(t, rounding.tidy(x[heat[t]]));
      double driftMwh = storedMwh - problem.hours(t) * mwth - x[level.levels[t]];
      mwth = allowed(t, mwth + rounding.makingUpFor(driftMwh, 1 / problem.hours(t)));
      storedMwh -= problem.hours(t) * mwth;
      drafts.get(t).put(Attribute.HEAT_MWTH, unit.id(), mwth);
    }
  }

  private double allowed(int t, double mwth) {
    return Math.max(limits[t].min(), Math.min(limits[t].max(), mwth));
  }
}
