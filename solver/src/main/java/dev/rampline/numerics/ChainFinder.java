package dev.rampline.numerics;

import java.util.Arrays;

/**
 * Finds a graph's chains: paths of links that nothing but spokes joins to anything else. A convex
 * unit's outputs and ramp limits make one.
 */
final class ChainFinder {
  /** A node with more would gain little from being in a chain. */
  static final int MOST_SPOKES = 6;

  /** By node, whether it is in a chain. */
  final boolean[] isMember;

  /** The chains end to end, each from the end with the lower number. */
  private final int[] nodes;

  private final NodeGraph graph;
  private final int[] neighbours = new int[2 + MOST_SPOKES];
  private final int[] edges = new int[2 + MOST_SPOKES];
  private int length;

  ChainFinder(NodeGraph graph) {
    this.graph = graph;
    nodes = new int[graph.links.length];
    isMember = new boolean[nodes.length];
    extend();
  }

  /** Adds the chains that the graph has come to have. */
  void extend() {
    for (int node = 0; node < nodes.length; node++) {
      if (graph.links[node] == 1 && !graph.isGone[node] && !isMember[node]) {
        for (int end = walk(node); length < end; length++) {
          isMember[nodes[length]] = true;
        }
      }
    }
  }

  int[] nodes() {
    return Arrays.copyOf(nodes, length);
  }

  /** Lists the path from a node if it is a chain, and returns where the list then ends. */
  private int walk(int first) {
    int end = length;
    int before = NodeGraph.NONE;
    for (int node = first; graph.links[node] <= 2 && graph.spokes[node] <= MOST_SPOKES; ) {
      nodes[end++] = node;
      if (node != first && graph.links[node] == 1) {
        return end;
      }
      graph.around(node, neighbours, edges);
      int next = neighbours[neighbours[0] == before ? 1 : 0];
      before = node;
      node = next;
    }
    return length;
  }
}
