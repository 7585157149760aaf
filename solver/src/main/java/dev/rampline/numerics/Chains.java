package dev.rampline.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * Eliminates the {@link ChainFinder chains} from a Newton system, ahead of its other nodes.
 *
 * <p>A chain's own matrix M is tridiagonal. What it takes from its hubs is summed by a {@link
 * HubBlock}, and a solve passes through M twice, so it needs no fill at all.
 */
final class Chains {
  /** With fewer spokes to a hub, a general elimination is as quick. */
  private static final int LEAST_SPOKES = 24;

  /** A hub needs a spoke for this many hubs, or their dense block costs more than it saves. */
  private static final int HUBS_PER_SPOKE = 5;

  /** About how many multiplications are saved, or done at once, for each that is counted. */
  private static final int SPEED_UP = 8;

  private final BooleanSupplier timeIsUp;
  private final int[] nodes;
  private final int[] hubs;
  private final HubBlock block;

  /** By place in {@link #nodes}, the edge to the node before, if that is in the same chain. */
  private final int[] linkEdge;

  /** Each spoke's row is a place in {@link #hubs}, and its column one in {@link #nodes}. */
  private final Entries spokes;

  private final int[] spokeEdge;
  private final double[] link;

  /** M = L·D·Lᵀ as L below its diagonal and D⁻¹, and the diagonal of M⁻¹. */
  private final double[] lower;

  private final double[] inversePivot;
  private final double[] ownInverse;
  private final double[] swept;

  /** Removes the chains from the graph, unless they are too few to be worth eliminating apart. */
  static Chains of(int[] nodes, NodeGraph graph, BooleanSupplier timeIsUp) {
    int[] neighbours = new int[2 + ChainFinder.MOST_SPOKES];
    int[] edges = new int[neighbours.length];
    BitSet hubs = new BitSet();
    int spokes = 0;
    for (int node : nodes) {
      graph.around(node, neighbours, edges);
      for (int k = 0; k < graph.spokes[node]; k++, spokes++) {
        hubs.set(neighbours[graph.links[node] + k]);
      }
    }
    long count = hubs.cardinality();
    return spokes > count * Math.max(LEAST_SPOKES, count / HUBS_PER_SPOKE)
        ? new Chains(nodes, hubs.stream().toArray(), spokes, graph, timeIsUp)
        : new Chains(new int[0], new int[0], 0, graph, timeIsUp);
  }

  private Chains(
      int[] nodes, int[] hubs, int spokeCount, NodeGraph graph, BooleanSupplier timeIsUp) {
    this.nodes = nodes;
    this.hubs = hubs;
    this.timeIsUp = timeIsUp;
    block = new HubBlock(hubs, graph);
    linkEdge = new int[nodes.length];
    spokes = new Entries(spokeCount);
    spokeEdge = new int[spokeCount];
    link = new double[nodes.length + 1];
    lower = new double[nodes.length + 1];
    inversePivot = new double[nodes.length];
    ownInverse = new double[nodes.length];
    swept = new double[nodes.length];
    takeFrom(graph);
  }

  private void takeFrom(NodeGraph graph) {
    int[] neighbours = new int[2 + ChainFinder.MOST_SPOKES];
    int[] edges = new int[neighbours.length];
    int onward = NodeGraph.NONE;
    for (int k = 0; k < nodes.length; k++) {
      int links = graph.links[nodes[k]];
      graph.around(nodes[k], neighbours, edges);
      linkEdge[k] = onward;
      onward = links == 0 ? NodeGraph.NONE : edges[0];
      for (int s = links; s < links + graph.spokes[nodes[k]]; s++) {
        spokeEdge[spokes.size] = edges[s];
        spokes.add(Arrays.binarySearch(hubs, neighbours[s]), k, 0);
      }
      graph.remove(nodes[k], neighbours);
    }
  }

  /** About the multiplications in one factorisation. */
  long operations() {
    return (long) spokes.size * hubs.length / SPEED_UP;
  }

  /**
   * Leaves the rest of the system in the diagonal, by node, and in the edges' values. Returns the
   * number of negative pivots.
   */
  int factor(double[] diagonal, double[] values) {
    int negative = 0;
    double inverse = 0;
    for (int k = 0; k < nodes.length; k++) {
      link[k] = linkEdge[k] == NodeGraph.NONE ? 0 : values[linkEdge[k]];
      lower[k] = link[k] * inverse;
      ownInverse[k] = diagonal[nodes[k]] - link[k] * lower[k];
      inverse = 1 / ownInverse[k];
      inversePivot[k] = inverse;
      negative += inverse < 0 ? 1 : 0;
    }
    // Eliminating from both ends gives M⁻¹'s diagonal from terms of one sign, so nothing cancels.
    inverse = 0;
    for (int k = nodes.length - 1; k >= 0; k--) {
      double fromBeyond = link[k + 1] * link[k + 1] * inverse;
      ownInverse[k] = 1 / (ownInverse[k] - fromBeyond);
      inverse = 1 / (diagonal[nodes[k]] - fromBeyond);
    }
    sumBlock(values);
    block.subtractFrom(diagonal, values);
    return negative;
  }

  private void sumBlock(double[] values) {
    block.clear();
    for (int k = 0, s = 0; k < nodes.length; k++) {
      OutOfTime.checkAt(k, timeIsUp);
      block.advance(-lower[k]);
      for (; s < spokes.size && spokes.column[s] == k; s++) {
        spokes.value[s] = values[spokeEdge[s]];
        if (spokes.value[s] != 0) {
          block.add(spokes.row[s], spokes.value[s], ownInverse[k]);
        }
      }
    }
  }

  /** Takes the chains' part of a right-hand side, by node, from that of the hubs. */
  void reduce(double[] byNode) {
    sweep(byNode);
    for (int s = 0; s < spokes.size; s++) {
      byNode[hubs[spokes.row[s]]] -= spokes.value[s] * swept[spokes.column[s]];
    }
  }

  /** Once the hubs hold their solution, replaces the chains' right-hand side with theirs. */
  void expand(double[] byNode) {
    for (int s = 0; s < spokes.size; s++) {
      byNode[nodes[spokes.column[s]]] -= spokes.value[s] * byNode[hubs[spokes.row[s]]];
    }
    sweep(byNode);
    for (int k = 0; k < nodes.length; k++) {
      byNode[nodes[k]] = swept[k];
    }
  }

  /** Puts M⁻¹ times the chains' part of a vector in {@link #swept}. */
  private void sweep(double[] byNode) {
    double carried = 0;
    for (int k = 0; k < nodes.length; k++) {
      carried = byNode[nodes[k]] - lower[k] * carried;
      swept[k] = carried * inversePivot[k];
    }
    for (int k = nodes.length - 1; k >= 0; k--) {
      carried = swept[k] - lower[k + 1] * carried;
      swept[k] = carried;
    }
  }
}
