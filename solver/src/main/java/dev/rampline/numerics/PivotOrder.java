package dev.rampline.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The order in which a Newton system's nodes are eliminated. A pair counts as one node. */
final class PivotOrder {
  private PivotOrder() {}

  /** The nodes in order, less those left out. The row of a pair comes just after its variable. */
  static int[] of(
      List<Entries> pattern,
      boolean[] leftOut,
      boolean[] zeroDiagonal,
      Program program,
      BooleanSupplier timeIsUp) {
    Entries pairs = program.pairs;
    int size = zeroDiagonal.length;
    int[] leader = new int[size];
    Arrays.setAll(leader, node -> node);
    int[] follower = leader.clone();
    for (int k = 0; k < pairs.size; k++) {
      leader[pairs.row[k]] = pairs.column[k];
      follower[pairs.column[k]] = pairs.row[k];
    }
    int[] order = new int[size];
    int next = 0;
    for (int node :
        MinimumDegree.order(
            neighbours(pattern, leader, leftOut), zeroDiagonal, program.deferred, timeIsUp)) {
      if (leader[node] == node && !leftOut[node]) {
        order[next++] = node;
        if (follower[node] != node) {
          order[next++] = follower[node];
        }
      }
    }
    return Arrays.copyOf(order, next);
  }

  private static int[][] neighbours(List<Entries> pattern, int[] leader, boolean[] leftOut) {
    int[] count = new int[leader.length];
    for (Entries entries : pattern) {
      for (int k = 0; k < entries.size; k++) {
        int i = leader[entries.row[k]];
        int j = leader[entries.column[k]];
        if (i != j && !leftOut[i] && !leftOut[j]) {
          count[i]++;
          count[j]++;
        }
      }
    }
    int[][] neighbours = new int[leader.length][];
    Arrays.setAll(neighbours, node -> new int[count[node]]);
    for (Entries entries : pattern) {
      for (int k = 0; k < entries.size; k++) {
        int i = leader[entries.row[k]];
        int j = leader[entries.column[k]];
        if (i != j && !leftOut[i] && !leftOut[j]) {
          neighbours[i][--count[i]] = j;
          neighbours[j][--count[j]] = i;
        }
      }
    }
    return neighbours;
  }
}
