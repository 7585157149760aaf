package dev.rampline.numerics;

/**
 * All the solutions that are as good as a converged one. An interior-point method ends in their
 * midst, so whatever is on a bound there is on it in every one of them.
 */
public final class OptimalFace {
  /** A node this near a bound, as a share of its scale, is on it even if nothing presses it. */
  private static final double ON_BOUND = 1e-8;

  /** A second derivative below this share of a usual one leaves a variable free to move. */
  private static final double FLAT = 1e-6;

  final Program program;
  final Derivatives derivatives;
  final NodeScales scales;
  final Point point;

  /** By node: a variable's reduced cost, or a row's multiplier. */
  final double[] force;

  /** By node: 1 on its lower bound, −1 on its upper one, and 0 if it is between them or pinned. */
  final int[] side;

  private final boolean[] curved;

  /** The derivatives must be those at the point. */
  OptimalFace(Program program, Derivatives derivatives, NodeScales scales, Point point) {
    this.program = program;
    this.derivatives = derivatives;
    this.scales = scales.copy();
    this.point = point;
    force = new double[program.size()];
    side = new int[force.length];
    curved = new boolean[force.length];
    derivatives.lagrangianSlopes(point.multipliers(), force);
    for (int node = 0; node < force.length; node++) {
      if (program.isRow[node]) {
        force[node] = program.weight[node] * point.multipliers()[node];
      }
      side[node] = program.isPinned(node) ? 0 : sideOf(node);
    }
    Entries hessian = derivatives.hessian;
    for (int k = 0; k < hessian.size; k++) {
      int i = hessian.row[k];
      int j = hessian.column[k];
      if (Math.abs(hessian.value[k]) * scales.of[i] * scales.of[j]
          > FLAT * scales.cost() * program.weight[i]) {
        curved[i] = true;
        curved[j] = true;
      }
    }
  }

  /** Of a slack and its multiplier one has gone to 0, and that is the smaller. */
  private int sideOf(int node) {
    double below = point.values()[node] - program.min[node];
    double above = program.max[node] - point.values()[node];
    int nearer = below < above ? 1 : -1;
    double pressure = nearer * force[node] / program.weight[node] * scales.of[node] / scales.cost();
    return Math.min(below, above) / scales.of[node] < Math.max(ON_BOUND, pressure) ? nearer : 0;
  }

  /** Whether a variable has other values that may be as good. */
  public boolean isFree(int variable) {
    return !isBound(variable) && !curved[variable];
  }

  boolean isBound(int node) {
    return side[node] != 0 || program.isPinned(node);
  }

  /** Narrows the program's bounds to the face, so that a further cost can choose within it. */
  public void confine() {
    boolean[] moves = new boolean[force.length];
    for (int node = 0; node < moves.length; node++) {
      moves[node] = !program.isRow[node] && isFree(node);
    }
    Entries jacobian = derivatives.jacobian;
    for (int k = 0; k < jacobian.size; k++) {
      moves[jacobian.row[k]] |= moves[jacobian.column[k]] && jacobian.value[k] != 0;
    }
    for (int node = 0; node < moves.length; node++) {
      if (program.isRow[node] && !moves[node]) {
        program.setBounds(node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      } else if (!moves[node] || isBound(node)) {
        program.setBounds(node, point.values()[node], point.values()[node]);
      }
    }
  }
}
