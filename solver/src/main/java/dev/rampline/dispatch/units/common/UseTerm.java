package dev.rampline.dispatch.units.common;

import dev.rampline.model.Emission;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Program;
import dev.rampline.numerics.Term;

/** What one output uses of a budget, where that is not in proportion to it. */
record UseTerm(int row, int power, FuelCurve use, double maxMw) implements Term {
  /** Adds {@code factor · curve(power)} to a row, without the curve's constant. */
  static void add(
      Program program, int row, int power, Emission curve, double factor, double maxMw) {
    program.coefficient(row, power, factor * curve.linear());
    if (curve.quadratic() != 0 || curve.expScale() != 0) {
      program.add(
          new UseTerm(
              row,
              power,
              new FuelCurve(
                  0, 0, factor * curve.quadratic(), factor * curve.expScale(), curve.expRate()),
              maxMw));
    }
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    // Beyond the limit an exponential would overflow, so the curve goes on as a parabola.
    double inside = Math.min(x[power], maxMw);
    double beyond = x[power] - inside;
    double curvature = use.curvature(inside);
    out.value(row, use.at(inside) + beyond * (use.slope(inside) + curvature * beyond / 2));
    out.jacobian(row, power, use.slope(inside) + curvature * beyond);
    out.hessianOf(row, power, power, -y[row] * curvature);
  }
}
