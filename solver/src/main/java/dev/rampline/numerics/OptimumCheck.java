package dev.rampline.numerics;

/**
 * Checks a supposed optimum against the program itself, without the basis's factors. After a kept
 * optimum it looks only at the nodes that have moved since.
 */
final class OptimumCheck {
  /** The error allowed in a row, in scales. */
  private static final double ROW_ERROR = 1e-8;

  /** The gap allowed between cost and dual objective, in usual costs and as a share of the cost. */
  private static final double GAP = 1e-7;

  private static final double RELATIVE_GAP = 1e-11;

  private final ScaledProgram program;
  private final BasicSolution solution;
  private final ListedVector residual;
  private boolean restsOnBox;
  private boolean keptIsSound;
  private long work;

  OptimumCheck(ScaledProgram program, BasicSolution solution) {
    this.program = program;
    this.solution = solution;
    residual = new ListedVector(program.rowNodes.length);
  }

  /**
   * Whether the rows hold, the cost is the dual objective, and no node presses against the box. If
   * so the cost, which has seen less rounding, becomes the objective.
   */
  boolean confirms() {
    restsOnBox = false;
    ListedVector kept = solution.values.kept;
    int count = keptIsSound ? kept.size : program.size;
    double cost = keptIsSound ? solution.keptObjective() : 0;
    boolean sound = true;
    for (int k = 0; k < count; k++) {
      int node = keptIsSound ? kept.index[k] : k;
      double change = solution.values.value[node] - (keptIsSound ? kept.value[node] : 0);
      cost += program.cost[node] * change;
      residual.addLine(program.columns, node, change);
      int side = solution.bounds.sideOfBox(node, solution.values.value[node]);
      if (side != 0) {
        restsOnBox = true;
        sound &= side * solution.reducedCost(node) >= -BasicSolution.INDIFFERENT;
      }
      work += program.columns.length(node);
    }
    for (int k = 0; k < residual.size; k++) {
      sound &= Math.abs(residual.value[residual.index[k]]) <= ROW_ERROR;
    }
    residual.clear();
    sound &= Math.abs(cost - solution.objective) <= allowedGap(cost);
    if (sound) {
      solution.objective = cost;
    }
    return sound;
  }

  /** Notes a keep. A node that rests on the box may come to press on it without moving. */
  void keep(boolean optimal) {
    keptIsSound = optimal && !restsOnBox;
  }

  void undo() {
    restsOnBox = !keptIsSound;
  }

  /** How far rounding may leave a scaled objective from the truth. */
  static double allowedGap(double objective) {
    return GAP + RELATIVE_GAP * Math.abs(objective);
  }

  long work() {
    return work;
  }
}
