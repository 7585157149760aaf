package dev.rampline.dispatch.grid.ac;

import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Term;

/**
 * Adds a bus's L-index to a row: L = |1 − U/V| = √F with F = 1 + r² − 2r·cos δ, where r and δ are
 * the ratio of magnitudes and the difference of angles between its unloaded and loaded voltages.
 */
record LIndexTerm(int row, BusNodes loaded, BusNodes unloaded) implements Term {
  /** Rounds the tip of the cone at L = 0, and adds less than 1e-5 to an index above 0.05. */
  private static final double ROUNDING = 1e-6;

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    int u = unloaded.magnitude();
    int v = loaded.magnitude();
    double rByU = 1 / x[v];
    double r = x[u] * rByU;
    double rByV = -r * rByU;
    double angle = x[unloaded.angle()] - x[loaded.angle()];
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double index = Math.sqrt(1 + r * r - 2 * r * cos + ROUNDING);
    double byR = (r - cos) / index;
    double byAngle = r * sin / index;
    out.value(row, index);
    out.jacobian(row, u, byR * rByU);
    out.jacobian(row, v, byR * rByV);
    out.jacobian(row, unloaded.angle(), byAngle);
    out.jacobian(row, loaded.angle(), -byAngle);

    double weight = -y[row];
    double rr = weight * (1 - byR * byR) / index;
    double rAngle = weight * (sin - byR * byAngle) / index;
    double angleAngle = weight * (r * cos - byAngle * byAngle) / index;
    out.hessian(u, u, rr * rByU * rByU);
    out.hessian(u, v, rByU * (rr * rByV - weight * byR * rByU));
    out.hessian(v, v, rByV * (rr * rByV - 2 * weight * byR * rByU));
    addAcrossAngle(out, u, rAngle * rByU);
    addAcrossAngle(out, v, rAngle * rByV);
    addAcrossAngle(out, unloaded.angle(), angleAngle);
    out.hessian(loaded.angle(), loaded.angle(), angleAngle);
  }

  private void addAcrossAngle(Derivatives out, int variable, double value) {
    out.hessian(variable, unloaded.angle(), value);
    out.hessian(variable, loaded.angle(), -value);
  }
}
