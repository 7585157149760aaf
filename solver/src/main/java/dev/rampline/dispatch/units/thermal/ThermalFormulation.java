package dev.rampline.dispatch.units.thermal;

import dev.rampline.dispatch.context.EarlierPlan;
import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.BoundTerms;
import dev.rampline.dispatch.formulation.BudgetSpender;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.Offer;
import dev.rampline.dispatch.formulation.PriceResponse;
import dev.rampline.dispatch.formulation.PriceTaker;
import dev.rampline.dispatch.formulation.RampedUnit;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.Response;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.formulation.SteppedUnit;
import dev.rampline.dispatch.formulation.UnitFormulation;
import dev.rampline.dispatch.formulation.UnitPrices;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import dev.rampline.model.Emission;
import dev.rampline.model.Interval;
import dev.rampline.model.Range;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A thermal unit. With valve points, zones or a cost that is not convex, it is stepped. */
public final class ThermalFormulation
    implements UnitFormulation, PriceTaker, RampedUnit, ReserveHolder, BudgetSpender {
  private final Thermal unit;
  private final GeneratorOutput output;
  private final OutputLimits limits;
  private final @Nullable SteppedThermal stepped;

  public ThermalFormulation(ProgramContext context, Thermal unit) {
    this.unit = unit;
    output = new GeneratorOutput(context, unit);
    limits = output.limits;
    boolean convex =
        !limits.hasZones()
            && !output.costs.anyMatch(cost -> !cost.isConvex(limits.minMw(), limits.maxMw()));
    stepped = convex || !limits.everRuns() ? null : new SteppedThermal(output);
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
  public @Nullable Headroom headroom() {
    return output.headroom;
  }

  @Override
  public Range outputRange() {
    return output.outputRange();
  }

  @Override
  public PriceResponse priceResponse() {
    return stepped == null ? this : stepped;
  }

  @Override
  public @Nullable SteppedUnit asStepped() {
    return stepped == null && limits.hasLinks() ? new SteppedThermal(output) : null;
  }

  @Override
  public boolean isRelaxed() {
    return stepped != null;
  }

  @Override
  public void prepare(Stage stage, double[] x) {
    if (stepped != null || output.costs.shape.hasCurve()) {
      output.prepare(stage, x);
    }
  }

  @Override
  public double nonlinearCost(double[] x) {
    return output.totalCost(x);
  }

  @Override
  public void respond(Offer offer, Response response) {
    int t = offer.interval;
    if (!limits.isRunning(t)) {
      return;
    }
    if (offer.withinRamps) {
      Range reach = limits.between(t, output.power, offer.x);
      double mw = offer.x[output.power[t]];
      // Its neighbours may move too, so each has half of the room between them.
      double low = reach.min() > limits.low(t) ? (mw + reach.min()) / 2 : reach.min();
      double high = reach.max() < limits.high(t) ? (mw + reach.max()) / 2 : reach.max();
      response.mw += output.costs.in(t).bestOutput(offer.powerPrice, low, high);
      return;
    }
    response.mw +=
        output
            .costs
            .in(t)
            .bestOutput(
                offer.powerPrice + output.rampPrice(offer.y, t), limits.low(t), limits.high(t));
  }

  @Override
  public void addLeastNetCost(Point point, UnitPrices prices, BoundTerms terms) {
    if (stepped != null) {
      terms.addWhole(new CellBound(output).leastNetCost(prices.power()));
      return;
    }
    double[] y = point.multipliers();
    terms.addWhole(output.rampConstant(y));
    for (int t = 0; t < limits.length(); t++) {
      if (limits.isRunning(t)) {
        terms.addRate(
            t,
            output
                .costs
                .in(t)
                .leastNetCost(
                    prices.power()[t] + output.rampPrice(y, t), limits.low(t), limits.high(t)));
      }
    }
  }

  @Override
  public double spend(int row, int t, Emission curve, double factor) {
    return output.spend(row, t, curve, factor);
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    EarlierPlan.copy(plan, Attribute.POWER_MW, unit, output.power, x);
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    output.write(point.values(), rounding, drafts);
  }
}
