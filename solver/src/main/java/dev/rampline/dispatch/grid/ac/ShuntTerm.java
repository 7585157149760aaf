package dev.rampline.dispatch.grid.ac;

import static dev.rampline.dispatch.grid.ac.BusNodes.NONE;

import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Term;

/** Adds (fixed + setting)·V² to a row, where the setting is a variable or absent. */
record ShuntTerm(int row, int magnitude, double fixed, int setting) implements Term {
  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    double v = x[magnitude];
    double size = setting == NONE ? fixed : fixed + x[setting];
    out.value(row, size * v * v);
    out.jacobian(row, magnitude, 2 * size * v);
    out.hessian(magnitude, magnitude, -2 * size * y[row]);
    if (setting != NONE) {
      out.jacobian(row, setting, v * v);
      out.hessian(magnitude, setting, -2 * v * y[row]);
    }
  }
}
