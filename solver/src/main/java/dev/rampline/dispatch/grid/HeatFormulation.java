package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.Balance;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.ScheduleMapping;
import dev.rampline.model.Interval;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import java.util.List;

/** The heat that units make meets the demand for it. */
public final class HeatFormulation implements ScheduleMapping {
  private final List<Double> demand;
  private final Balance balance;

  public HeatFormulation(ProgramContext context, List<HeatProducer> units) {
    demand = context.problem().series().heatDemand();
    balance = new Balance(context, demand);
    if (exists()) {
      units.forEach(unit -> balance.supply(context.program(), unit.heat()));
    }
  }

  /** Without a demand, heat is made freely. */
  public boolean exists() {
    return !demand.isEmpty();
  }

  public double demandMwth(int t) {
    return exists() ? demand.get(t) : 0;
  }

  public double price(Point point, int t) {
    return exists() ? balance.price(point, t) : 0;
  }

  public Balance balance() {
    return balance;
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    for (int t = 0; t < Math.min(plan.size(), demand.size()); t++) {
      Double price = plan.get(t).heatPrice();
      y[balance.rows[t]] = price == null ? 0 : price;
    }
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    for (int t = 0; t < demand.size(); t++) {
      double shortage = demand.get(t);
      for (double mwth : drafts.get(t).get(Attribute.HEAT_MWTH).values()) {
        shortage -= mwth;
      }
      drafts
          .get(t)
          .set(Figure.HEAT_PRICE, price(point, t))
          .set(Figure.UNSERVED_MWTH, rounding.beyondTolerance(shortage))
          .set(Figure.SURPLUS_MWTH, rounding.beyondTolerance(-shortage));
    }
  }
}
