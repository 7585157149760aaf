package dev.rampline.dispatch.steps;

import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.PowerCosts;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.numerics.Point;

/**
 * The system as one store sees it from a guide solution. Stepped units and the other stores stay as
 * they are, and the rest make up the balance along their supply curve.
 */
public final class Counterparty implements PowerCosts {
  private final SupplyCurve[] curves;
  private final double[] needMw;
  private final double[] delivery;
  private final double[] offset;

  /** With {@code withinRamps} the rest promise less than they might give, and without it more. */
  public Counterparty(
      DispatchProgram dispatch,
      TwoWayUnit store,
      Point guide,
      boolean withinRamps,
      Scales scales,
      Effort effort) {
    int index = dispatch.indexOf(store);
    double limit = dispatch.problem.system().unservedCost();
    Suppliers suppliers =
        new Suppliers(
            dispatch,
            guide,
            1,
            unit -> !(unit instanceof TwoWayUnit && unit instanceof EnergyStore));
    suppliers.keepWithinRamps(withinRamps);
    curves = new SupplyCurve[dispatch.length()];
    needMw = new double[curves.length];
    delivery = new double[curves.length];
    offset = new double[curves.length];
    for (int t = 0; t < curves.length; t++) {
      effort.stopIfOverdue();
      delivery[t] = dispatch.grid.delivery(guide, index, t);
      offset[t] = dispatch.priceOffset(guide, index, t);
      needMw[t] =
          suppliers.turnTo(t)
              + dispatch.grid.shortageMw(guide, t)
              + delivery[t] * guide.values()[store.power()[t]];
      double centre = Math.max(-limit, Math.min(limit, dispatch.grid.price(guide, t)));
      curves[t] = new SupplyCurve(suppliers::at, centre, scales, limit);
    }
    effort.spend(suppliers.work());
  }

  @Override
  public double at(int t, double mw) {
    return curves[t].cost(needMw[t] - delivery[t] * mw) - offset[t] * mw;
  }
}
