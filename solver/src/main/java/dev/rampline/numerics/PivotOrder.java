package dev.rampline.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The order in which a Newton system's nodes are eliminated. A pair counts as one node. */
final class PivotOrder {
  private PivotOrder() {}

  /** The nodes left in a graph, in order. The row of a pair comes just after its variable. */
  static int[] of(
      NodeGraph graph, int[] edges, boolean[] waiting, Program program, BooleanSupplier timeIsUp) {
    int[] nodes = IntStream.range(0, waiting.length).filter(node -> !graph.isGone[node]).toArray();
    // By node, its place among those that are left, or that of its pair's variable.
    int[] leader = new int[waiting.length];
    boolean[] zeroDiagonal = new boolean[nodes.length];
    BitSet deferred = new BitSet();
    for (int k = 0; k < nodes.length; k++) {
      leader[nodes[k]] = k;
      zeroDiagonal[k] = waiting[nodes[k]];
      deferred.set(k, program.deferred.get(nodes[k]));
    }
    Entries pairs = program.pairs;
    int[] follower = nodes.clone();
    for (int k = 0; k < pairs.size; k++) {
      leader[pairs.row[k]] = leader[pairs.column[k]];
      follower[leader[pairs.column[k]]] = pairs.row[k];
    }
    int[][] neighbours = neighbours(graph.edges, edges, leader, nodes.length);
    int[] order = new int[nodes.length];
    int next = 0;
    for (int k : MinimumDegree.order(neighbours, zeroDiagonal, deferred, timeIsUp)) {
      if (leader[nodes[k]] == k) {
        order[next++] = nodes[k];
        if (follower[k] != nodes[k]) {
          order[next++] = follower[k];
        }
      }
    }
    return order;
  }

  private static int[][] neighbours(Entries ends, int[] edges, int[] leader, int size) {
    int[] count = new int[size];
    for (int edge : edges) {
      int i = leader[ends.row[edge]];
      int j = leader[ends.column[edge]];
      if (i != j) {
        count[i]++;
        count[j]++;
      }
    }
    int[][] neighbours = new int[size][];
    Arrays.setAll(neighbours, node -> new int[count[node]]);
    for (int edge : edges) {
      int i = leader[ends.row[edge]];
      int j = leader[ends.column[edge]];
      if (i != j) {
        neighbours[i][--count[i]] = j;
        neighbours[j][--count[j]] = i;
      }
    }
    return neighbours;
  }
}
