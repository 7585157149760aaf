package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Rounding;
import dev.rampline.dispatch.formulation.Balance;
import dev.rampline.dispatch.formulation.Grid;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.model.Interval;
import dev.rampline.model.Losses;
import dev.rampline.model.Problem;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.List;
import java.util.Map;

/** All units feed one bus: Σ P − loss(P) = load. */
public final class SingleBus implements Grid {
  private final Problem problem;
  private final Balance balance;
  private final LossFormula losses;
  private final double lossWeight;

  public SingleBus(ProgramContext context, List<UnitModel> units) {
    Program program = context.program();
    problem = context.problem();
    balance = new Balance(context, problem.series().load());
    units.forEach(unit -> balance.supply(program, unit.power()));
    losses = new LossFormula(problem.system().losses(), units);
    lossWeight = problem.system().objective().loss();
    if (problem.system().losses() != null) {
      program.add(this::addLosses);
    }
  }

  private void addLosses(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < balance.rows.length; t++) {
      losses.addTo(out, x, t, balance.rows[t], y[balance.rows[t]], lossWeight);
    }
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public double nonlinearCost(double[] x) {
    double sum = 0;
    for (int t = 0; lossWeight != 0 && t < balance.rows.length; t++) {
      sum += problem.share(t) * lossWeight * losses.at(x, t);
    }
    return sum;
  }

  @Override
  public double priceOffset(Point point, int unit, int t) {
    return lossWeight == 0 ? 0 : -lossWeight * losses.slope(point.values(), unit, t);
  }

  @Override
  public double delivery(Point point, int unit, int t) {
    return 1 - losses.slope(point.values(), unit, t);
  }

  @Override
  public double leastNetCost(Point point, int t, double price) {
    return price * problem.series().load().get(t)
        + losses.leastAboveTangent(point.values(), t, price + lossWeight);
  }

  @Override
  public Balance balance() {
    return balance;
  }

  @Override
  public void read(List<Interval> plan, double[] x, double[] y) {
    for (int t = 0; t < Math.min(plan.size(), balance.rows.length); t++) {
      y[balance.rows[t]] = plan.get(t).price();
    }
  }

  @Override
  public void write(Point point, Rounding rounding, List<IntervalDraft> drafts) {
    Losses formula = problem.system().losses();
    for (int t = 0; t < drafts.size(); t++) {
      IntervalDraft draft = drafts.get(t);
      Map<String, Double> powerMw = draft.get(Attribute.POWER_MW);
      double shortage =
          problem.series().load().get(t) + (formula == null ? 0 : formula.at(powerMw));
      for (double mw : powerMw.values()) {
        shortage -= mw;
      }
      draft
          .set(Figure.PRICE, price(point, t))
          .set(Figure.UNSERVED_MW, rounding.beyondTolerance(shortage))
          .set(Figure.SURPLUS_MW, rounding.beyondTolerance(-shortage));
    }
  }
}
