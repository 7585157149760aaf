package dev.rampline.dispatch.units.chp;

import dev.rampline.dispatch.support.Paraboloid;
import dev.rampline.dispatch.units.common.GeneratorOutput;
import dev.rampline.model.Chp;
import dev.rampline.model.Quadratic;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Term;
import java.util.List;
import java.util.stream.IntStream;

/** What heat adds to a CHP unit's cost of power, and the two together less what they earn. */
final class ChpCost implements Term {
  private final GeneratorOutput output;
  private final int[] heat;
  private final List<Paraboloid> heatCosts;

  ChpCost(Chp.Cost cost, GeneratorOutput output, int[] heat) {
    this.output = output;
    this.heat = heat;
    heatCosts = output.costs.map(running -> weighted(cost, running.rates().cost()));
  }

  private static Paraboloid weighted(Chp.Cost cost, double weight) {
    return new Paraboloid(
        0, 0, weight * cost.heat(), 0, weight * cost.heatSquared(), weight * cost.powerHeat());
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    for (int t = 0; t < heat.length; t++) {
      int power = output.power[t];
      Paraboloid heatCost = heatCosts.get(t);
      out.slope(power, heatCost.slopeByU(x[power], x[heat[t]]));
      out.slope(heat[t], heatCost.slopeByV(x[power], x[heat[t]]));
      out.hessian(heat[t], heat[t], 2 * heatCost.vv());
      out.hessian(power, heat[t], heatCost.uv());
    }
  }

  /** Cost less earnings, without valve points: exact at x, and nowhere above the true figure. */
  Paraboloid netCost(double[] x, double[] y, int t, double paidForPower, double heatPrice) {
    Paraboloid heatCost = heatCosts.get(t);
    Quadratic fuel =
        output
            .costs
            .in(t)
            .fuel()
            .parabolaBelow(x[output.power[t]], output.limits.minMw(), output.limits.maxMw());
    double powerPrice = paidForPower + output.rampPrice(y, t);
    return new Paraboloid(
        fuel.constant(),
        fuel.linear() - powerPrice,
        heatCost.byV() - heatPrice,
        fuel.quadratic(),
        heatCost.vv(),
        heatCost.uv());
  }

  double total(double[] x) {
    return output.totalCost(x)
        + IntStream.range(0, heat.length)
            .mapToDouble(t -> output.share(t) * heatCosts.get(t).at(x[output.power[t]], x[heat[t]]))
            .sum();
  }
}
