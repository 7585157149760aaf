package dev.rampline.numerics;

/**
 * The bound-flipping ratio test. Along a direction of the duals the objective is concave and
 * piecewise linear. It starts to rise at the leaving node's violation, and bends wherever a reduced
 * cost changes sign and its node flips to the other bound. The node at the top enters the basis.
 * Bends that are within a tolerance of each other count as one, as in Harris's test, which leaves a
 * choice of pivots.
 */
final class RatioTest {
  /** How far a reduced cost may pass zero without its node being flipped. */
  private static final double TOLERANCE = 1e-9;

  /** A smaller entry of the pivot row is taken for rounding. */
  private static final double LEAST_PIVOT = 1e-9;

  /** A pivot's least share of the largest among those it is tied with. */
  private static final double STABLE_SHARE = 0.1;

  /** The node that enters, and its entry in the pivot row. */
  int entering;

  double pivot;

  /** How far the duals go, and what the objective gains. */
  double step;

  double gain;

  private final ScaledProgram program;
  private final BasicSolution solution;
  private final ListedVector pivotRow;

  // By bend: its node, the step at which it lies, the last step that ties with it, and how much
  // the objective's slope falls there. The passed bends come first.
  private final int[] nodes;
  private final double[] steps;
  private final double[] tiedUntil;
  private final double[] falls;
  private int bends;
  private int passed;
  private long work;

  RatioTest(ScaledProgram program, BasicSolution solution) {
    this.program = program;
    this.solution = solution;
    pivotRow = new ListedVector(program.size);
    nodes = new int[program.size];
    steps = new double[program.size];
    tiedUntil = new double[program.size];
    falls = new double[program.size];
  }

  /**
   * Finds the top along a direction, and changes nothing. Returns false if there is none, which
   * proves the program infeasible, or if the objective gains more than {@code mostGain}.
   */
  boolean climb(Basis basis, SparseLines direction, double violation, double mostGain) {
    pivotRow.clear();
    for (int k = 0; k < direction.size; k++) {
      pivotRow.addLine(program.rows, direction.index[k], direction.value[k]);
      work += program.rows.length(direction.index[k]);
    }
    findBends(basis, violation);
    passed = 0;
    double slope = violation;
    // The objective along the present piece is intercept + slope·step.
    double intercept = 0;
    while (passed < bends) {
      int end = gatherNextTie();
      if (intercept + slope * steps[passed] > mostGain) {
        return false;
      }
      double fall = 0;
      for (int k = passed; k < end; k++) {
        fall += falls[k];
      }
      boolean top = fall >= slope - BoxedBounds.TOLERANCE;
      int from = passed;
      passed = top ? chooseEntering(end, slope) : end;
      for (int k = from; k < passed; k++) {
        slope -= falls[k];
        intercept += falls[k] * steps[k];
      }
      if (top) {
        entering = nodes[passed];
        pivot = pivotRow.value[entering];
        step = steps[passed];
        gain = intercept + slope * step;
        return true;
      }
    }
    return false;
  }

  /** Moves the nodes whose bends the climb passed to their other bounds. */
  void flipPassed() {
    BoxedBounds bounds = solution.bounds;
    for (int k = 0; k < passed; k++) {
      int node = nodes[k];
      solution.move(node, pivotRow.value[node] > 0 ? bounds.max[node] : bounds.min[node]);
    }
  }

  long work() {
    return work;
  }

  private void findBends(Basis basis, double violation) {
    double[] values = solution.values.value;
    double[] min = solution.bounds.min;
    double[] max = solution.bounds.max;
    // The climb cannot pass a node that could take up the whole violation alone.
    double wall = Double.POSITIVE_INFINITY;
    bends = 0;
    for (int k = 0; k < pivotRow.size; k++) {
      int node = pivotRow.index[k];
      double entry = pivotRow.value[node];
      double fall = entry * ((entry > 0 ? max[node] : min[node]) - values[node]);
      if (fall > 0 && Math.abs(entry) > LEAST_PIVOT && !basis.contains(node)) {
        double inverse = 1 / entry;
        double ratio = solution.reducedCost(node) * inverse;
        work += program.columns.length(node);
        if (ratio <= wall) {
          nodes[bends] = node;
          steps[bends] = ratio > 0 ? ratio : 0;
          tiedUntil[bends] = steps[bends] + TOLERANCE * Math.abs(inverse);
          falls[bends] = fall;
          wall = fall >= violation && tiedUntil[bends] < wall ? tiedUntil[bends] : wall;
          bends++;
        }
      }
    }
    work += pivotRow.size;
  }

  /** Puts the nearest bend next after the passed ones, then those tied with it; returns the end. */
  private int gatherNextTie() {
    double limit = Double.POSITIVE_INFINITY;
    for (int k = passed; k < bends; k++) {
      limit = tiedUntil[k] < limit ? tiedUntil[k] : limit;
    }
    int end = passed;
    for (int k = passed; k < bends; k++) {
      if (steps[k] <= limit) {
        swap(k, end);
        if (steps[end] < steps[passed]) {
          swap(end, passed);
        }
        end++;
      }
    }
    work += bends - passed;
    return end;
  }

  /**
   * Orders the tie at the top as the bends to pass and then the one to enter, whose place it
   * returns. Passing some lets the entering node stay within its bounds, which saves pivots.
   */
  private int chooseEntering(int end, double slope) {
    int largest = passed;
    for (int k = passed + 1; k < end; k++) {
      largest = pivotSize(k) > pivotSize(largest) ? k : largest;
    }
    double leastStable = STABLE_SHARE * pivotSize(largest);
    int roomiest = largest;
    for (int k = passed; k < end; k++) {
      roomiest = pivotSize(k) >= leastStable && falls[k] > falls[roomiest] ? k : roomiest;
    }
    int last = end - 1;
    swap(roomiest, last);
    int next = passed;
    double left = slope;
    for (int k = passed; k < last && left > falls[last]; k++) {
      if (falls[k] < left) {
        left -= falls[k];
        swap(k, next++);
      }
    }
    swap(last, next);
    return next;
  }

  private double pivotSize(int bend) {
    return Math.abs(pivotRow.value[nodes[bend]]);
  }

  private void swap(int first, int second) {
    int node = nodes[first];
    nodes[first] = nodes[second];
    nodes[second] = node;
    swap(steps, first, second);
    swap(tiedUntil, first, second);
    swap(falls, first, second);
  }

  private static void swap(double[] array, int first, int second) {
    double value = array[first];
    array[first] = array[second];
    array[second] = value;
  }
}
