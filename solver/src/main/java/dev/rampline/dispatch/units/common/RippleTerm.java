package dev.rampline.dispatch.units.common;

import dev.rampline.dispatch.context.OutputLimits;
import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.numerics.Derivatives;
import dev.rampline.numerics.Program;
import dev.rampline.numerics.Term;

/**
 * Valve-point cost in a program. Output is written as a valve point plus a rise less a fall, so the
 * cost's corner there becomes two bounds and what is left is smooth.
 */
final class RippleTerm implements Term {
  private final Program program;
  private final RunningCosts costs;
  private final OutputLimits limits;
  private final int[] power;
  private final int[] rows;

  /** The rise at 2t and the fall at 2t + 1. */
  private final int[] sides;

  private final double[] slopes;
  private boolean exact;

  RippleTerm(Program program, RunningCosts costs, OutputLimits limits, int[] power) {
    this.program = program;
    this.costs = costs;
    this.limits = limits;
    this.power = power;
    rows = new int[power.length];
    sides = new int[2 * power.length];
    slopes = new double[sides.length];
    for (int t = 0; t < power.length; t++) {
      rows[t] = program.row(0, 0);
      sides[2 * t] = program.variable(0, 0, program.scale(power[t]));
      sides[2 * t + 1] = program.variable(0, 0, program.scale(power[t]));
      program.weigh(program.weight(power[t]), rows[t], sides[2 * t], sides[2 * t + 1]);
      program.coefficient(rows[t], power[t], 1);
      program.coefficient(rows[t], sides[2 * t], -1);
      program.coefficient(rows[t], sides[2 * t + 1], 1);
    }
  }

  /** Follows the bounds that the power variables have now. */
  void prepare(Stage stage, double[] x) {
    exact = stage == Stage.EXACT;
    for (int t = 0; t < power.length; t++) {
      if (!limits.isRunning(t)) {
        continue;
      }
      Ripple ripple = costs.in(t).ripple();
      if (stage.hasPiecesChosen()) {
        double valvePoint = ripple.nearestValvePoint(x[power[t]]);
        centre(t, valvePoint, ripple.lobeMw(), x);
        // Each lobe is concave, so its tangent overestimates it and any step downhill is real.
        slopes[2 * t] = ripple.slopeAt(x[sides[2 * t]]);
        slopes[2 * t + 1] = ripple.slopeAt(x[sides[2 * t + 1]]);
      } else {
        centre(t, ripple.lastValvePoint(program.max(power[t])), Double.POSITIVE_INFINITY, x);
        slopes[2 * t] = ripple.envelopeSlope(program.max(power[t]));
        slopes[2 * t + 1] = 0;
      }
    }
  }

  private void centre(int t, double valvePoint, double reach, double[] x) {
    double low = program.min(power[t]) - valvePoint;
    double high = program.max(power[t]) - valvePoint;
    program.setBounds(rows[t], valvePoint, valvePoint);
    program.setBounds(sides[2 * t], Math.max(0, low), Math.max(0, Math.min(reach, high)));
    program.setBounds(sides[2 * t + 1], Math.max(0, -high), Math.max(0, Math.min(reach, -low)));
    x[sides[2 * t]] = Math.max(0, x[power[t]] - valvePoint);
    x[sides[2 * t + 1]] = Math.max(0, valvePoint - x[power[t]]);
  }

  @Override
  public void addTo(Derivatives out, double[] x, double[] y) {
    for (int k = 0; k < sides.length; k++) {
      double slope = slopes[k];
      double curvature = 0;
      if (exact) {
        Ripple ripple = costs.in(k / 2).ripple();
        FuelCurve fuel = costs.in(k / 2).fuel();
        double distance = Math.max(0, Math.min(ripple.lobeMw(), x[sides[k]]));
        slope = ripple.slopeAt(distance);
        // No more concave than the fuel curve is convex, so that steps need no damping.
        double concavity =
            ripple.frequency() * ripple.frequency() * ripple.at(ripple.originMw() + distance);
        curvature = -Math.min(concavity, Math.max(0, 0.99 * fuel.curvature(x[power[k / 2]])));
      }
      out.slope(sides[k], slope);
      out.hessian(sides[k], sides[k], curvature);
    }
  }
}
