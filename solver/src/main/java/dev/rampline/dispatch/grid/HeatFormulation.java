package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.Rounding;
import dev.rampline.dispatch.formulation.ScheduleMapping;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.List;

/** The heat that units make meets the demand for it. */
public final class HeatFormulation implements ScheduleMapping {
  private final List<Double> demand;
  private final Balance balance;

  public HeatFormulation(Program program, Problem problem, List<HeatProducer> units) {
    demand = problem.series().heatDemand();
    balance = new Balance(program, problem, demand);
    if (exists()) {
      units.forEach(unit -> balance.supply(program, unit.heat()));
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

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    for (int t = 0; t < Math.min(plan.size(), demand.size()); t++) {
      Double price = plan.get(t).heatPrice();
      y[balance.rows[t]] = price == null ? 0 : price;
    }
  }

  @Override
  public void write(Point point, List<IntervalDraft> drafts) {
    for (int t = 0; t < demand.size(); t++) {
      double shortage = demand.get(t);
      for (double mwth : drafts.get(t).get(Attribute.HEAT_MWTH).values()) {
        shortage -= mwth;
      }
      drafts
          .get(t)
          .set(Figure.HEAT_PRICE, price(point, t))
          .set(Figure.UNSERVED_MWTH, Rounding.beyondTolerance(shortage))
          .set(Figure.SURPLUS_MWTH, Rounding.beyondTolerance(-shortage));
    }
  }
}
