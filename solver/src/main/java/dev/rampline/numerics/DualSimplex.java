package dev.rampline.numerics;

/**
 * A bounded dual simplex method for a search that changes a few bounds, asks whether the optimum is
 * below a cutoff, and mostly takes the change back. Each of those steps costs about what the
 * nonzeros it touches do. One instance serves one thread.
 *
 * <p>It looks for solutions within 100,000 scales of each node's value nearest 0. A program that is
 * unbounded, or whose optimum lies further out, counts as having none.
 */
public final class DualSimplex {
  private static final double NO_OPTIMUM = Double.POSITIVE_INFINITY;

  /** A solve is taken to be stuck after this many pivots for each node, and the least number. */
  private static final int PIVOTS_PER_NODE = 5;

  private static final int LEAST_PIVOTS = 200;

  /** After this many pivots without gain, leaving nodes are drawn at random to end any cycle. */
  private static final int STALL = 100;

  /** How far the pivot may differ between its row and its column, as a share of it. */
  private static final double PIVOT_MISMATCH = 1e-7;

  /** A smaller violation, in scales, proves nothing until new factors have confirmed it. */
  private static final double CLEAR_VIOLATION = 1e-7;

  /** A keep refactors a basis this full, so that the moves that follow seldom have to. */
  private static final double FULLNESS_KEPT = 0.4;

  /** Rounding adds up over keeps even if they bring no pivots. */
  private static final int MOST_KEEPS_PER_FACTORING = 200;

  private final ScaledProgram program;
  private final UndoableBasis bases;
  private final BasicSolution solution;
  private final RatioTest ratioTest;
  private final OptimumCheck check;
  private final SparseLines direction = new SparseLines(1);
  private final SparseLines column = new SparseLines(1);
  private boolean optimal;
  private boolean stuck;
  private boolean keptIsOptimal;
  private int keepsSinceFactoring;
  private long pivots;

  /** Copies a program's linear part and bounds, and keeps them. Terms are ignored. */
  public DualSimplex(Program program) {
    this.program = new ScaledProgram(program);
    bases = new UndoableBasis(this.program);
    solution = new BasicSolution(this.program, bases);
    ratioTest = new RatioTest(this.program, solution);
    check = new OptimumCheck(this.program, solution);
    for (int node = 0; node < program.size(); node++) {
      solution.bounds.set(node, program.min[node], program.max[node]);
    }
    solution.recompute();
    solution.keep();
  }

  /** Changes the bounds of a variable or a row here, and not in the program. */
  public void setBounds(int node, double min, double max) {
    solution.setBounds(node, min, max);
    optimal = false;
  }

  /**
   * The least cost, or positive infinity if that is above the cutoff, the program is infeasible or
   * the method is stuck. After infinity it may go on with other bounds or another cutoff.
   */
  public double solve(double cutoff) {
    return solve(cutoff, Long.MAX_VALUE);
  }

  /** The same, but it counts as stuck once it has done more than this much further work. */
  public double solve(double cutoff, long mostWork) {
    stuck = false;
    double limit = cutoff / program.costScale;
    optimal = optimal || (!solution.bounds.anyEmpty() && optimise(limit, mostWork));
    double cost = solution.objective * program.costScale;
    return optimal && cost <= cutoff ? cost : NO_OPTIMUM;
  }

  /** Whether the last solve gave up, so that its infinity proves nothing. */
  public boolean wasStuck() {
    return stuck;
  }

  /** Makes the present bounds and solution, solved or not, the ones that undo returns to. */
  public void keep() {
    if (bases.current().fullness() > FULLNESS_KEPT
        || ++keepsSinceFactoring > MOST_KEEPS_PER_FACTORING) {
      keepsSinceFactoring = 0;
      refactor();
      optimal = optimal && optimise(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
    }
    solution.keep();
    bases.keep();
    check.keep(optimal);
    keptIsOptimal = optimal;
  }

  /** Returns to the bounds, basis and solution of the last {@link #keep}. */
  public void undo() {
    solution.undo();
    bases.undo();
    check.undo();
    optimal = keptIsOptimal;
  }

  /** The value of a variable or a row, after a finite solve or an undo back to one. */
  public double value(int node) {
    return solution.values.value[node] * program.scale[node];
  }

  /** The change of the least cost when a row's bounds rise by one, per unit of its weight. */
  public double multiplier(int row) {
    double scaled = bases.current().contains(row) ? 0 : solution.reducedCost(row);
    return scaled * program.costScale / (program.scale[row] * program.weight[row]);
  }

  /** The work so far, in units of about one multiplication. */
  public long work() {
    return bases.work() + solution.work() + ratioTest.work() + check.work();
  }

  /** The number of pivots so far. */
  public long pivots() {
    return pivots;
  }

  /** Pivots until it has an optimum, or returns false. The limit is the scaled cutoff. */
  private boolean optimise(double cutoff, long mostWork) {
    // An optimum that equals the cutoff must not be lost to rounding on the way.
    double limit = cutoff + OptimumCheck.allowedGap(cutoff);
    long begun = work();
    boolean fresh = false;
    int stalled = 0;
    int left = LEAST_PIVOTS + PIVOTS_PER_NODE * program.size;
    for (; left > 0 && solution.objective <= limit && work() - begun <= mostWork; left--) {
      solution.settle();
      int leaving = stalled < STALL ? solution.violations.worst() : solution.violations.any(left);
      if (leaving == Violations.NONE) {
        if (check.confirms()) {
          return true;
        }
      } else if (!climb(leaving, limit)) {
        if (Math.abs(excess(leaving)) > CLEAR_VIOLATION) {
          return false;
        }
      } else if (pivot(leaving)) {
        stalled = ratioTest.gain > BasicSolution.INDIFFERENT ? 0 : stalled + 1;
        fresh = false;
        continue;
      }
      // Rounding may be what is in the way, unless the factors are new.
      if (fresh) {
        break;
      }
      refactor();
      fresh = true;
    }
    stuck = solution.objective <= limit;
    return false;
  }

  /** Runs the ratio test for a leaving node; false if that proves the optimum above the limit. */
  private boolean climb(int leaving, double limit) {
    Basis basis = bases.current();
    double excess = excess(leaving);
    basis.loadCost(leaving, Math.signum(excess));
    basis.btran(direction);
    return ratioTest.climb(basis, direction, Math.abs(excess), limit - solution.objective);
  }

  /** Takes the step that the ratio test found; false if the basis must be factored again first. */
  private boolean pivot(int leaving) {
    Basis basis = bases.current();
    int entering = ratioTest.entering;
    double[] values = solution.values.value;
    double bound = violatedBound(leaving);
    basis.loadColumn(entering, 1);
    basis.ftran(column);
    double pivot = column.entry(0, leaving);
    double byRow = values[leaving] > bound ? ratioTest.pivot : -ratioTest.pivot;
    if (basis.fullness() >= 1 || !(Math.abs(pivot - byRow) <= PIVOT_MISMATCH * Math.abs(byRow))) {
      return false;
    }
    solution.violations.weights.update(basis, direction, column, ratioTest.pivot, entering);
    solution.moveDuals(direction, ratioTest.step);
    solution.objective += ratioTest.gain;
    ratioTest.flipPassed();
    solution.settle();
    double step = (values[leaving] - bound) / pivot;
    solution.follow(column, step);
    solution.values.set(leaving, bound);
    solution.values.set(entering, values[entering] + step);
    solution.violations.check(entering);
    basis.exchange(leaving, entering, column);
    pivots++;
    return true;
  }

  private double excess(int node) {
    return solution.values.value[node] - violatedBound(node);
  }

  private double violatedBound(int node) {
    BoxedBounds bounds = solution.bounds;
    return solution.values.value[node] < bounds.min[node] ? bounds.min[node] : bounds.max[node];
  }

  private void refactor() {
    bases.refactor();
    solution.recompute();
  }
}
