package dev.rampline.numerics;

/**
 * The scaled bounds of all nodes, with a distant box in place of those that are infinite or nearly
 * so. With two finite bounds on every node, any basis is dual feasible.
 */
final class BoxedBounds {
  /** How far outside its bounds a node may be, in scales. */
  static final double TOLERANCE = 1e-9;

  private static final int BOXED_BELOW = 1;
  private static final int BOXED_ABOVE = 2;
  private static final int EMPTY = 4;

  /** By node. Read only. */
  final double[] min;

  final double[] max;

  private final ScaledProgram program;
  private final byte[] kind;
  private final double[] keptMin;
  private final double[] keptMax;
  private final byte[] keptKind;
  private final ListedVector changed;
  private int empty;
  private int keptEmpty;

  BoxedBounds(ScaledProgram program) {
    this.program = program;
    min = new double[program.size];
    max = new double[program.size];
    kind = new byte[program.size];
    keptMin = min.clone();
    keptMax = max.clone();
    keptKind = kind.clone();
    changed = new ListedVector(program.size);
  }

  /** Sets a node's bounds, given in its own units. */
  void set(int node, double ownMin, double ownMax) {
    double low = ownMin / program.scale[node];
    double high = ownMax / program.scale[node];
    changed.list(node);
    empty -= kind[node] == EMPTY ? 1 : 0;
    // Written so that NaN, and two infinities of one sign, also leave no value.
    if (!(low - high <= TOLERANCE)) {
      kind[node] = EMPTY;
      empty++;
      return;
    }
    double nearest = low > 0 ? low : high < 0 ? high : 0;
    double floor = nearest - program.reach[node];
    double ceiling = nearest + program.reach[node];
    kind[node] = (byte) ((low < floor ? BOXED_BELOW : 0) | (high > ceiling ? BOXED_ABOVE : 0));
    min[node] = low < floor ? floor : low;
    max[node] = high > ceiling ? ceiling : high < low ? low : high;
  }

  /** Whether some node's bounds leave it no value. */
  boolean anyEmpty() {
    return empty > 0;
  }

  /** 1 if a value is on the top of the box, −1 if on its bottom, 0 if only real bounds hold it. */
  int sideOfBox(int node, double value) {
    if ((kind[node] & BOXED_ABOVE) != 0 && value == max[node]) {
      return 1;
    }
    return (kind[node] & BOXED_BELOW) != 0 && value == min[node] ? -1 : 0;
  }

  void keep() {
    for (int k = 0; k < changed.size; k++) {
      int node = changed.index[k];
      keptMin[node] = min[node];
      keptMax[node] = max[node];
      keptKind[node] = kind[node];
    }
    changed.unlist();
    keptEmpty = empty;
  }

  void undo() {
    for (int k = 0; k < changed.size; k++) {
      int node = changed.index[k];
      min[node] = keptMin[node];
      max[node] = keptMax[node];
      kind[node] = keptKind[node];
    }
    changed.unlist();
    empty = keptEmpty;
  }
}
