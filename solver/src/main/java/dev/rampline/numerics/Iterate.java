package dev.rampline.numerics;

import java.util.stream.IntStream;

/** Where an interior-point solve stands, and how far that is from optimal. Arrays go by node. */
final class Iterate {
  final Program program;
  final Derivatives derivatives;
  final NodeScales scales;
  final Barrier barrier;

  /** Loops treat every node as a variable, which needs no branch, and then redo these. */
  final int[] rows;

  /** 0 for a pinned variable or a row without bounds, else 1. */
  final double[] inPlay;

  /** The Lagrangian's slope for a variable, the value for a row. */
  final double[] slopes;

  double[] x;
  double[] y;

  /** The errors as last measured, each as a share of its scale. */
  double primalError;

  double dualError;

  private final int size;
  private final boolean[] pinned;
  private final double[] scratch;

  Iterate(Program program) {
    this.program = program;
    size = program.size();
    x = new double[0];
    y = x;
    derivatives = new Derivatives(program);
    scales = new NodeScales(program);
    barrier = new Barrier(size, program.weight);
    rows = IntStream.range(0, size).filter(node -> program.isRow[node]).toArray();
    inPlay = new double[size];
    slopes = new double[size];
    pinned = new boolean[size];
    scratch = new double[size];
  }

  /** Takes copies of a start, and finds what is in play and its scales. */
  void moveTo(double[] values, double[] multipliers) {
    x = values.clone();
    y = multipliers.clone();
    for (int node = 0; node < size; node++) {
      pinned[node] = program.isPinned(node);
      boolean unbounded =
          Double.isInfinite(program.min[node]) && Double.isInfinite(program.max[node]);
      inPlay[node] = (program.isRow[node] ? unbounded : pinned[node]) ? 0 : 1;
      x[node] = Math.max(program.min[node], Math.min(program.max[node], x[node]));
      y[node] *= inPlay[node];
    }
    derivatives.evaluate(x, y);
    scales.measure(derivatives, inPlay);
  }

  /** Gives each bound its slack and multiplier, as {@link Settings#spread} asks. */
  void startBarrier(double spread) {
    derivatives.lagrangianSlopes(y, slopes);
    double[] scale = scales.of;
    barrier.clear();
    double mu = spread * scales.cost();
    for (int node = 0; node < size; node++) {
      if (!pinned[node]) {
        double value = program.isRow[node] ? slopes[node] : x[node];
        double pull = program.isRow[node] ? pull(node) : slopes[node];
        double margin =
            Math.min(spread, 0.5) * Math.min(scale[node], program.max[node] - program.min[node]);
        // A row cannot drift without its variables, and its scale may start near 0.
        double near = program.isRow[node] ? Double.POSITIVE_INFINITY : Program.NEAR * scale[node];
        Barrier.Start start = new Barrier.Start(mu, margin, near);
        barrier.add(node, 1, program.min[node], value, start, pull);
        barrier.add(node, -1, program.max[node], value, start, pull);
      }
    }
    barrier.update(x);
    for (int row : rows) {
      y[row] = pinned[row] ? y[row] : barrier.net[row] / program.weight[row];
    }
  }

  /** Brings the slopes, the rows' values, the barrier and the errors up to date. */
  void measure() {
    derivatives.lagrangianSlopes(y, slopes);
    double[] scale = scales.of;
    double largestForce = scales.cost();
    primalError = 0;
    for (int row : rows) {
      x[row] = slopes[row];
      largestForce = larger(largestForce, Math.abs(pull(row)) * scale[row]);
      if (pinned[row]) {
        primalError = larger(primalError, Math.abs(x[row] - program.min[row]) / scale[row]);
      }
    }
    barrier.update(x);
    double worstSlope = 0;
    for (int node = 0; node < size; node++) {
      double slope = Math.abs(slopes[node] - barrier.net[node]) * scale[node] * inPlay[node];
      worstSlope = larger(worstSlope, program.isRow[node] ? 0 : slope);
    }
    dualError = worstSlope / largestForce;
  }

  /** Whether rows and bounds hold to both a share of their scale and an amount, rounding apart. */
  boolean isFeasible(double share, double amount) {
    double[] allowed = scratch;
    for (int node = 0; node < size; node++) {
      allowed[node] =
          Math.min(share * scales.of[node], amount) + InteriorPoint.ROUNDING * Math.abs(x[node]);
    }
    Entries jacobian = derivatives.jacobian;
    for (int k = 0; k < jacobian.size; k++) {
      allowed[jacobian.row[k]] +=
          InteriorPoint.ROUNDING * Math.abs(jacobian.value[k] * x[jacobian.column[k]]);
    }
    for (int row : rows) {
      if (pinned[row] && !(Math.abs(x[row] - program.min[row]) <= allowed[row])) {
        return false;
      }
    }
    return barrier.holdsTo(allowed);
  }

  /** Moves along a step of the variables and of the rows' weighted multipliers. */
  void advance(double[] step, double primal, double dual) {
    barrier.advance(primal, dual);
    for (int node = 0; node < size; node++) {
      x[node] += primal * step[node];
    }
    for (int row : rows) {
      x[row] = slopes[row];
      y[row] += dual * step[row] / program.weight[row];
    }
    derivatives.evaluate(x, y);
  }

  /** A row's multiplier in the Lagrangian. */
  double pull(int row) {
    return program.weight[row] * y[row];
  }

  /** Math.max without its care for signed zeros, which is slow in a hot loop. It keeps a NaN. */
  private static double larger(double most, double value) {
    return value <= most || Double.isNaN(most) ? most : value;
  }
}
