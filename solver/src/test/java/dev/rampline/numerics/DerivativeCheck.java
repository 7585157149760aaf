package dev.rampline.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Compares the derivatives of a program's rows with central differences. */
public final class DerivativeCheck {
  private static final double STEP = 1e-6;

  private DerivativeCheck() {}

  /** Checks the Jacobian, and the Hessian of the Lagrangian with multipliers {@code y}. */
  public static void assertExact(Program program, double[] x, double[] y) {
    Derivatives exact = new Derivatives(program);
    exact.evaluate(x, y);
    for (int variable = 0; variable < x.length; variable++) {
      if (program.isRow[variable]) {
        continue;
      }
      double[] above = rowsAndSlopes(program, x, y, variable, STEP);
      double[] below = rowsAndSlopes(program, x, y, variable, -STEP);
      double[] column = column(exact, variable);
      for (int node = 0; node < x.length; node++) {
        double estimate = (above[node] - below[node]) / (2 * STEP);
        assertThat(column[node])
            .as("node %d by variable %d", node, variable)
            .isCloseTo(estimate, within(1e-5 * (1 + Math.abs(estimate))));
      }
    }
  }

  private static double[] rowsAndSlopes(
      Program program, double[] x, double[] y, int variable, double step) {
    double[] moved = x.clone();
    moved[variable] += step;
    Derivatives derivatives = new Derivatives(program);
    derivatives.evaluate(moved, y);
    double[] values = new double[x.length];
    derivatives.lagrangianSlopes(y, values);
    return values;
  }

  private static double[] column(Derivatives derivatives, int variable) {
    double[] column = new double[derivatives.byNode.length];
    Entries jacobian = derivatives.jacobian;
    for (int k = 0; k < jacobian.size; k++) {
      column[jacobian.row[k]] += jacobian.column[k] == variable ? jacobian.value[k] : 0;
    }
    Entries hessian = derivatives.hessian;
    for (int k = 0; k < hessian.size; k++) {
      if (hessian.column[k] == variable) {
        column[hessian.row[k]] += hessian.value[k];
      } else if (hessian.row[k] == variable) {
        column[hessian.column[k]] += hessian.value[k];
      }
    }
    return column;
  }
}
