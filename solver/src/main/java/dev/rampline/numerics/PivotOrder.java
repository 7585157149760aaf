package dev.rampline.numerics;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The order in which a Newton system's nodes are eliminated. A pair counts as one node. */
final class PivotOrder {
  private PivotOrder() {}

  /** Each node's place in the order. The row of a pair comes straight after its variable. */
  static int[] positions(
      Derivatives derivatives, boolean[] zeroDiagonal, Program program, BooleanSupplier timeIsUp) {
    Entries pairs = program.pairs;
    int size = zeroDiagonal.length;
    int[] leader = new int[size];
    Arrays.setAll(leader, node -> node);
    int[] follower = leader.clone();
    for (int k = 0; k < pairs.size; k++) {
      leader[pairs.row[k]] = pairs.column[k];
      follower[pairs.column[k]] = pairs.row[k];
    }
    int[] position = new int[size];
    int next = 0;
    for (int node :
        MinimumDegree.order(
            neighbours(derivatives, leader), zeroDiagonal, program.deferred, timeIsUp)) {
      if (leader[node] == node) {
        position[node] = next++;
        if (follower[node] != node) {
          position[follower[node]] = next++;
        }
      }
    }
    return position;
  }

  private static int[][] neighbours(Derivatives derivatives, int[] leader) {
    int[] count = new int[leader.length];
    Entries[] both = {derivatives.jacobian, derivatives.hessian};
    for (Entries entries : both) {
      for (int k = 0; k < entries.size; k++) {
        int i = leader[entries.row[k]];
        int j = leader[entries.column[k]];
        if (i != j) {
          count[i]++;
          count[j]++;
        }
      }
    }
    int[][] neighbours = new int[leader.length][];
    Arrays.setAll(neighbours, node -> new int[count[node]]);
    for (Entries entries : both) {
      for (int k = 0; k < entries.size; k++) {
        int i = leader[entries.row[k]];
        int j = leader[entries.column[k]];
        if (i != j) {
          neighbours[i][--count[i]] = j;
          neighbours[j][--count[j]] = i;
        }
      }
    }
    return neighbours;
  }
}
