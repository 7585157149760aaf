package dev.rampline.numerics;

/**
 * The scaled values and duals of a basis. Each nonbasic node is at the bound that its reduced cost
 * favours, or anywhere within its bounds if that is zero, so the objective is a lower bound on the
 * optimum. Reduced costs are not stored: few are ever needed, and each is a short sum.
 */
final class BasicSolution {
  /** A smaller reduced cost is no reason to move a node. Above what the ratio test lets pass. */
  static final double INDIFFERENT = 1e-8;

  final BoxedBounds bounds;

  /** By node. Those of basic nodes lag behind until {@link #settle}. */
  final UndoableArray values;

  /** By row. */
  final UndoableArray duals;

  final Violations violations;
  double objective;

  private final ScaledProgram program;
  private final UndoableBasis bases;

  /** By node, the moves of nonbasic nodes that the basic ones have yet to follow. */
  private final ListedVector moves;

  private final SparseLines solved = new SparseLines(1);
  private double keptObjective;
  private long work;

  BasicSolution(ScaledProgram program, UndoableBasis bases) {
    this.program = program;
    this.bases = bases;
    bounds = new BoxedBounds(program);
    values = new UndoableArray(program.size);
    duals = new UndoableArray(program.rowNodes.length);
    violations = new Violations(bounds, values.value);
    moves = new ListedVector(program.size);
  }

  /** Brings the objective up to date at once, and leaves the basic nodes to {@link #settle}. */
  void setBounds(int node, double ownMin, double ownMax) {
    bounds.set(node, ownMin, ownMax);
    work += 1 + program.columns.length(node);
    if (bases.current().contains(node)) {
      violations.check(node);
    } else {
      double reducedCost = reducedCost(node);
      double value = favoured(node, reducedCost);
      objective += reducedCost * (value - values.value[node]);
      move(node, value);
    }
  }

  double reducedCost(int node) {
    return program.reducedCost(node, duals.value);
  }

  /** Moves a nonbasic node, leaving the objective to the caller. */
  void move(int node, double value) {
    moves.add(node, value - values.value[node]);
    values.set(node, value);
  }

  /** Lets the basic nodes follow the moves of the others. */
  void settle() {
    boolean moved = false;
    for (int k = 0; k < moves.size; k++) {
      int node = moves.index[k];
      if (moves.value[node] != 0) {
        bases.current().loadColumn(node, moves.value[node]);
        moved = true;
      }
    }
    moves.clear();
    if (moved) {
      bases.current().ftran(solved);
      follow(solved, 1);
    }
  }

  /** Moves the basic nodes as a step of the node whose solved column is given requires. */
  void follow(SparseLines solvedColumn, double step) {
    for (int k = 0; k < solvedColumn.size; k++) {
      int node = solvedColumn.index[k];
      values.set(node, values.value[node] - step * solvedColumn.value[k]);
      violations.check(node);
    }
    work += solvedColumn.size;
  }

  void moveDuals(SparseLines direction, double step) {
    for (int k = 0; k < direction.size; k++) {
      int row = direction.index[k];
      duals.set(row, duals.value[row] + step * direction.value[k]);
    }
    work += direction.size;
  }

  /** Works everything out again from the basis, which clears the rounding errors of updates. */
  void recompute() {
    Basis basis = bases.current();
    for (int row = 0; row < basis.nodeAt.length; row++) {
      duals.set(row, 0);
      basis.loadCost(basis.nodeAt[row], program.cost[basis.nodeAt[row]]);
    }
    basis.btran(solved);
    moveDuals(solved, 1);

    moves.clear();
    for (int node = 0; node < program.size; node++) {
      double value = basis.contains(node) ? 0 : favoured(node, reducedCost(node));
      values.set(node, value);
      if (value != 0) {
        basis.loadColumn(node, value);
      }
    }
    basis.ftran(solved);
    follow(solved, 1);
    for (int node : basis.nodeAt) {
      violations.check(node);
    }
    objective = 0;
    for (int node = 0; node < program.size; node++) {
      objective += program.cost[node] * values.value[node];
    }
    work += program.size + program.columns.size;
  }

  /** The objective at the last keep. */
  double keptObjective() {
    return keptObjective;
  }

  void keep() {
    settle();
    bounds.keep();
    values.keep();
    duals.keep();
    violations.keep();
    keptObjective = objective;
  }

  void undo() {
    work += values.kept.size + duals.kept.size;
    moves.clear();
    bounds.undo();
    values.undo();
    duals.undo();
    violations.undo();
    objective = keptObjective;
  }

  long work() {
    return work + violations.work();
  }

  private double favoured(int node, double reducedCost) {
    double value = values.value[node];
    if (Math.abs(reducedCost) > INDIFFERENT) {
      return reducedCost > 0 ? bounds.min[node] : bounds.max[node];
    }
    return Math.max(bounds.min[node], Math.min(bounds.max[node], value));
  }
}
