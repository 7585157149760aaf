package dev.rampline.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Finds out what a program's terms do to some of its nodes, by evaluating them near a point. */
final class TermProbe {
  /** Derivatives that differ by less than this share of their size are the same. */
  private static final double SAME = 1e-9;

  private final Program program;
  private final BitSet nodes;
  private final double[] x;
  private final double[] y;
  private final Derivatives elsewhere;

  /** The derivatives at the point. */
  final Derivatives atPoint;

  TermProbe(Program program, BitSet nodes, double[] x, double[] y) {
    this.program = program;
    this.nodes = nodes;
    this.x = x;
    this.y = y;
    atPoint = new Derivatives(program);
    elsewhere = new Derivatives(program);
    // A term may add a secant from its last point to its curvature, so make that this point.
    elsewhere.evaluate(x, y);
    atPoint.evaluate(x, y);
  }

  /** The variables that enter one of the rows nonlinearly. */
  BitSet curvedVariables() {
    BitSet curved = new BitSet();
    // Irregular changes, so that the effects of two rows or two variables do not cancel.
    SplittableRandom random = new SplittableRandom(0);

    // The part of the Hessian that changes with the multipliers is the rows' and not the cost's.
    double[] otherY = y.clone();
    for (int node : nodes.stream().filter(n -> program.isRow[n]).toArray()) {
      otherY[node] += (1 + Math.abs(y[node])) * random.nextDouble(1, 2);
    }
    elsewhere.evaluate(x, otherY);
    Entries hessian = atPoint.hessian;
    for (int k = 0; k < hessian.size; k++) {
      if (differ(hessian.value[k], elsewhere.hessian.value[k])) {
        curved.set(hessian.row[k]);
        curved.set(hessian.column[k]);
      }
    }

    for (double[] bound : Arrays.asList(program.min, program.max)) {
      double[] otherX = x.clone();
      for (int node : nodes.stream().filter(n -> !program.isRow[n]).toArray()) {
        double scale = program.scale[node];
        double room = Math.max(-scale, Math.min(scale, bound[node] - x[node]));
        otherX[node] += room * random.nextDouble(0.5, 1);
      }
      elsewhere.evaluate(otherX, y);
      Entries jacobian = atPoint.jacobian;
      for (int k = program.coefficients.size; k < jacobian.size; k++) {
        if (nodes.get(jacobian.row[k]) && differ(jacobian.value[k], elsewhere.jacobian.value[k])) {
          curved.set(jacobian.column[k]);
        }
      }
    }
    return curved;
  }

  /** Samples the slopes of all variables at once, which is sound if the cost is separable. */
  void sample(@Nullable CostSegments[] byNode) {
    double[] otherX = x.clone();
    for (int sample = 0; sample < CostSegments.SAMPLES; sample++) {
      for (int node = 0; node < byNode.length; node++) {
        CostSegments segments = byNode[node];
        otherX[node] = segments == null ? x[node] : segments.placeOf(sample);
      }
      elsewhere.evaluate(otherX, y);
      for (int node = 0; node < byNode.length; node++) {
        CostSegments segments = byNode[node];
        if (segments != null) {
          double slope = slope(elsewhere, node);
          segments.record(sample, Double.isFinite(slope) ? slope : slopeAtPoint(node));
        }
      }
    }
    // Leaves terms that remember their last point at this one.
    elsewhere.evaluate(x, y);
  }

  /** The slope that terms give a variable's cost, before its weight. */
  double slopeAtPoint(int variable) {
    return slope(atPoint, variable);
  }

  private double slope(Derivatives derivatives, int variable) {
    double weight = program.weight[variable];
    double ofTerms = derivatives.byNode[variable] - weight * program.cost[variable];
    return ofTerms == 0 ? 0 : ofTerms / weight;
  }

  private static boolean differ(double first, double second) {
    return !(Math.abs(first - second) <= SAME * Math.abs(first));
  }
}
