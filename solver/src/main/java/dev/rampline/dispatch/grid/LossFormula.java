package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.model.Losses;
import dev.rampline.model.Range;
import dev.rampline.numerics.Derivatives;
import java.util.List;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/** Kron's loss PᵀBP + b0·P + b00 over a program's variables, with its derivatives. */
final class LossFormula {
  private final double[][] b;
  private final double[] b0;
  private final double b00;

  /** By place in the matrix, then by interval. */
  private final int[][] power;

  /** Each unit's place in the matrix, or −1. */
  private final int[] place;

  private final Range[] outputs;
  private double @Nullable [] eigenvalues;

  LossFormula(@Nullable Losses losses, List<UnitModel> units) {
    List<String> ids = losses == null ? List.of() : losses.units();
    int size = ids.size();
    b = new double[size][size];
    b0 = new double[size];
    b00 = losses == null ? 0 : losses.b00();
    power = new int[size][];
    outputs = new Range[size];
    place = units.stream().mapToInt(unit -> ids.indexOf(unit.unit().id())).toArray();
    for (int unit = 0; unit < place.length; unit++) {
      if (place[unit] >= 0) {
        power[place[unit]] = units.get(unit).power();
        outputs[place[unit]] = units.get(unit).outputRange();
      }
    }
    for (int i = 0; losses != null && i < size; i++) {
      b0[i] = losses.b0().get(i);
      for (int j = 0; j < size; j++) {
        b[i][j] = (losses.b().get(i).get(j) + losses.b().get(j).get(i)) / 2;
      }
    }
  }

  double at(double[] x, int t) {
    double loss = b00;
    for (int i = 0; i < b.length; i++) {
      loss += x[power[i][t]] * (b0[i] + rowTimesPower(i, x, t));
    }
    return loss;
  }

  /** The loss's derivative by a unit's output. */
  double slope(double[] x, int unit, int t) {
    return place[unit] < 0 ? 0 : b0[place[unit]] + 2 * rowTimesPower(place[unit], x, t);
  }

  /** Takes the loss from a balance row, and adds {@code weight} times it to the cost. */
  void addTo(Derivatives out, double[] x, int t, int row, double price, double weight) {
    // A negative price would make the step non-convex; its size gives a safe curvature.
    double curvature = 2 * Math.abs(price + weight);
    double loss = b00;
    for (int i = 0; i < b.length; i++) {
      int variable = power[i][t];
      double product = rowTimesPower(i, x, t);
      loss += x[variable] * (b0[i] + product);
      out.jacobian(row, variable, -b0[i] - 2 * product);
      out.slope(variable, weight * (b0[i] + 2 * product));
      for (int j = 0; j <= i; j++) {
        if (b[i][j] != 0) {
          out.hessian(variable, power[j][t], curvature * b[i][j]);
        }
      }
    }
    out.value(row, -loss);
  }

  /** A lower bound on price·(loss(P) − slope·P) over all outputs P, with the slope taken at x. */
  double leastAboveTangent(double[] x, int t, double price) {
    double intercept = b00;
    double furthestSquared = 0;
    for (int i = 0; i < b.length; i++) {
      double mw = x[power[i][t]];
      intercept -= mw * rowTimesPower(i, x, t);
      furthestSquared += Math.pow(Math.max(outputs[i].max() - mw, mw - outputs[i].min()), 2);
    }
    // The loss leaves its tangent by dᵀBd, which the eigenvalues of B bound.
    double worstCurvature = 0;
    for (double eigenvalue : eigenvalues()) {
      worstCurvature = Math.min(worstCurvature, price * eigenvalue);
    }
    return price * intercept + worstCurvature * furthestSquared;
  }

  private double[] eigenvalues() {
    if (eigenvalues == null) {
      eigenvalues =
          b.length == 0
              ? new double[0]
              : new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(b)).getEigenvalues();
    }
    return eigenvalues;
  }

  private double rowTimesPower(int i, double[] x, int t) {
    double sum = 0;
    for (int j = 0; j < b.length; j++) {
      sum += b[i][j] * x[power[j][t]];
    }
    return sum;
  }
}
