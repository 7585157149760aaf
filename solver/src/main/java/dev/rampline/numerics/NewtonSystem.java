package dev.rampline.numerics;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The symmetric system [H + D, −Jᵀ; −J, D] of a Newton step, ordered and analysed once. Its {@link
 * Fringe} is eliminated first, then its {@link Chains}, and the rest by a sparse factorisation.
 */
final class NewtonSystem {
  private final Entries jacobian;
  private final Entries hessian;
  private final NodeGraph graph;
  private final Fringe fringe;
  private final Chains chains;

  /** The rest of the nodes, in the order of their elimination. */
  private final int[] order;

  private final DMatrixSparseCSC upper;

  /** By entry of {@link #upper}. */
  private final int[] edgeOf;

  private final SparseLdl ldl;

  /** By node, D and who is in play, as last factored. */
  private double[] added;

  private double[] inPlay;
  private final double[] scratch;
  private final double[] permuted;

  /**
   * Takes its pattern from derivatives that have been evaluated once. This and {@link #factor}
   * throw {@link OutOfTime} once the time is up.
   */
  NewtonSystem(
      Derivatives derivatives, boolean[] zeroDiagonal, Program program, BooleanSupplier timeIsUp) {
    jacobian = derivatives.jacobian;
    hessian = derivatives.hessian;
    graph = new NodeGraph(derivatives, program);
    boolean[] waiting = zeroDiagonal.clone();
    Peeler peeler = new Peeler(graph, waiting, program.isRow, timeIsUp);
    fringe = peeler.fringe;
    chains = Chains.of(peeler.chains.nodes(), graph, timeIsUp);
    int[] edges = graph.edgesLeft();
    order = PivotOrder.of(graph, edges, waiting, program, timeIsUp);
    upper = new DMatrixSparseCSC(order.length, order.length, edges.length);
    edgeOf = place(edges);
    ldl = new SparseLdl(upper, timeIsUp);
    scratch = new double[waiting.length];
    added = scratch;
    inPlay = scratch;
    permuted = new double[order.length];
  }

  /** Gives {@link #upper} its pattern, and returns the edges in the order of its entries. */
  private int[] place(int[] edges) {
    int[] position = new int[graph.isGone.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    Entries ends = graph.edges;
    for (int edge : edges) {
      upper.col_idx[1 + Math.max(position[ends.row[edge]], position[ends.column[edge]])]++;
    }
    for (int j = 0; j < order.length; j++) {
      upper.col_idx[j + 1] += upper.col_idx[j];
    }
    upper.nz_length = edges.length;
    int[] nextSlot = upper.col_idx.clone();
    int[] placed = new int[edges.length];
    for (int edge : edges) {
      int i = position[ends.row[edge]];
      int j = position[ends.column[edge]];
      int slot = nextSlot[Math.max(i, j)]++;
      upper.nz_rows[slot] = Math.min(i, j);
      placed[slot] = edge;
    }
    return placed;
  }

  /** The multiplications in one factorisation. */
  long operations() {
    return fringe.operations() + chains.operations() + ldl.operations();
  }

  /**
   * Factors the current derivatives, and returns the number of negative pivots or −1. Both arrays
   * must stay as they are until the last solve.
   *
   * @param added D, by node
   * @param playing 0 for a node that is cut off from the others, else 1
   */
  int factor(double[] added, double[] playing) {
    return factor(added, playing, 1);
  }

  /** The same with H left out, for {@link #solve} alone. */
  int factorWithoutHessian(double[] added, double[] playing) {
    return factor(added, playing, 0);
  }

  private int factor(double[] added, double[] playing, double hessianShare) {
    this.added = added;
    inPlay = playing;
    double[] diagonal = scratch;
    double[] values = graph.edges.value;
    load(diagonal, values, hessianShare);
    int inFringe = fringe.factor(diagonal, values);
    if (inFringe < 0) {
      return -1;
    }
    int inChains = chains.factor(diagonal, values);
    for (int k = 0; k < edgeOf.length; k++) {
      upper.nz_values[k] = values[edgeOf[k]];
    }
    int inRest = ldl.factor(permute(diagonal));
    return inRest < 0 ? -1 : inFringe + inChains + inRest;
  }

  private void load(double[] diagonal, double[] values, double hessianShare) {
    System.arraycopy(added, 0, diagonal, 0, added.length);
    Arrays.fill(values, 0, graph.edges.size, 0);
    for (int k = 0; k < graph.ofJacobian.length; k++) {
      values[graph.ofJacobian[k]] -= inPlay(jacobian, k);
    }
    for (int k = 0; k < graph.ofHessian.length; k++) {
      if (graph.ofHessian[k] == NodeGraph.NONE) {
        diagonal[hessian.row[k]] += hessianShare * inPlay(hessian, k);
      } else {
        values[graph.ofHessian[k]] += hessianShare * inPlay(hessian, k);
      }
    }
  }

  private double inPlay(Entries entries, int k) {
    return entries.value[k] * inPlay[entries.row[k]] * inPlay[entries.column[k]];
  }

  private double[] permute(double[] byNode) {
    for (int i = 0; i < order.length; i++) {
      permuted[i] = byNode[order[i]];
    }
    return permuted;
  }

  /** Overwrites a right-hand side, by node, with its solution. */
  void solve(double[] byNode) {
    fringe.reduce(byNode);
    chains.reduce(byNode);
    ldl.solve(permute(byNode));
    for (int i = 0; i < order.length; i++) {
      byNode[order[i]] = permuted[i];
    }
    chains.expand(byNode);
    fringe.expand(byNode);
  }

  /** The same, with one more solve for what rounding left. */
  void solveFinely(double[] byNode) {
    double[] residual = scratch;
    System.arraycopy(byNode, 0, residual, 0, byNode.length);
    solve(byNode);
    for (int node = 0; node < byNode.length; node++) {
      residual[node] -= added[node] * byNode[node];
    }
    subtractProduct(jacobian, -1, byNode, residual);
    subtractProduct(hessian, 1, byNode, residual);
    solve(residual);
    for (int node = 0; node < byNode.length; node++) {
      byNode[node] += residual[node];
    }
  }

  private void subtractProduct(Entries entries, double sign, double[] solution, double[] from) {
    for (int k = 0; k < entries.size; k++) {
      int i = entries.row[k];
      int j = entries.column[k];
      double value = sign * inPlay(entries, k);
      from[i] -= value * solution[j];
      if (i != j) {
        from[j] -= value * solution[i];
      }
    }
  }
}
