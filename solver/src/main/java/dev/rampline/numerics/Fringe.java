package dev.rampline.numerics;

import java.util.Arrays;

/**
 * L·D·Lᵀ for the nodes that the {@link Peeler} eliminates first. Each has so few neighbours that a
 * loop over them would cost more than its body, so every pass runs over all entries of L at once.
 */
final class Fringe {
  /**
   * A stiff row adds much to two variables' diagonals, and eliminating one takes nearly all of that
   * from the other. Rounding it up keeps what is left positive.
   */
  private static final double ROUND_UP = 1 + 4 * InteriorPoint.ROUNDING;

  private final NodeGraph graph;
  private final boolean[] isRow;
  private final int[] nodes;
  private final double[] inversePivot;
  private int count;

  /** L: each entry's row is a neighbour of the node that is its column. */
  private final Entries lower;

  private int[] edgeOf;

  /** Threes: an entry of L, another edge of its node, and the edge that loses their product. */
  private int[] updates = new int[3];

  private int updatesEnd;

  Fringe(NodeGraph graph, boolean[] isRow) {
    this.graph = graph;
    this.isRow = isRow;
    nodes = new int[graph.links.length];
    inversePivot = new double[nodes.length];
    lower = new Entries(graph.edges.size);
    edgeOf = new int[lower.row.length];
  }

  /** Makes a node the next to be eliminated, and joins its neighbours to each other. */
  void add(int node, int degree, int[] neighbours, int[] edges) {
    nodes[count++] = node;
    if (edgeOf.length < lower.size + degree) {
      edgeOf = Arrays.copyOf(edgeOf, 2 * (lower.size + degree));
    }
    for (int k = 0; k < degree; k++) {
      for (int other = 0; other < k; other++) {
        if (updates.length == updatesEnd) {
          updates = Arrays.copyOf(updates, 2 * updatesEnd);
        }
        updates[updatesEnd++] = lower.size;
        updates[updatesEnd++] = edges[other];
        updates[updatesEnd++] = graph.join(neighbours[k], neighbours[other]);
      }
      edgeOf[lower.size] = edges[k];
      lower.add(neighbours[k], node, 0);
    }
  }

  /** The multiplications in one factorisation. */
  long operations() {
    return lower.size + updatesEnd / 3L;
  }

  /**
   * Leaves the rest of the system in the diagonal, by node, and in the edges' values. Returns the
   * number of negative pivots, or −1.
   */
  int factor(double[] diagonal, double[] values) {
    for (int k = 0, u = 0; k < lower.size; k++) {
      int node = lower.column[k];
      double entry = values[edgeOf[k]];
      double multiple = entry / diagonal[node];
      lower.value[k] = multiple;
      diagonal[lower.row[k]] -=
          multiple * entry * (isRow[node] && !isRow[lower.row[k]] ? ROUND_UP : 1);
      for (; u < updatesEnd && updates[u] == k; u += 3) {
        values[updates[u + 2]] -= multiple * values[updates[u + 1]];
      }
    }
    int negative = 0;
    for (int k = 0; k < count; k++) {
      double pivot = diagonal[nodes[k]];
      if (pivot == 0 || !Double.isFinite(pivot)) {
        return -1;
      }
      inversePivot[k] = 1 / pivot;
      negative += pivot < 0 ? 1 : 0;
    }
    return negative;
  }

  /** Takes the fringe's part of a right-hand side, by node, from that of the rest. */
  void reduce(double[] byNode) {
    for (int k = 0; k < lower.size; k++) {
      byNode[lower.row[k]] -= lower.value[k] * byNode[lower.column[k]];
    }
  }

  /** Once the rest holds its solution, replaces the fringe's right-hand side with its own. */
  void expand(double[] byNode) {
    for (int k = 0; k < count; k++) {
      byNode[nodes[k]] *= inversePivot[k];
    }
    for (int k = lower.size - 1; k >= 0; k--) {
      byNode[lower.column[k]] -= lower.value[k] * byNode[lower.row[k]];
    }
  }
}
