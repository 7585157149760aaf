package dev.rampline.evaluation.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Where a bus-by-bus matrix and its LU factors have entries, when buses are eliminated by minimum
 * degree (Tinney's scheme 2). Each row lists its columns in the order of elimination.
 */
final class BusPattern {
  final int[] order;
  final int[] rowStart;
  final int[] diagonal;
  final int[] column;

  BusPattern(int buses, int[] from, int[] to) {
    List<Set<Integer>> neighbours = new ArrayList<>();
    List<List<Integer>> rows = new ArrayList<>();
    for (int bus = 0; bus < buses; bus++) {
      neighbours.add(new HashSet<>());
      rows.add(new ArrayList<>());
    }
    for (int branch = 0; branch < from.length; branch++) {
      neighbours.get(from[branch]).add(to[branch]);
      neighbours.get(to[branch]).add(from[branch]);
    }
    order = eliminate(neighbours);

    int[] rank = new int[buses];
    for (int k = 0; k < buses; k++) {
      int bus = order[k];
      rank[bus] = k;
      rows.get(bus).add(bus);
      for (int later : neighbours.get(bus)) {
        rows.get(bus).add(later);
        rows.get(later).add(bus);
      }
    }
    rowStart = new int[buses + 1];
    diagonal = new int[buses];
    for (int bus = 0; bus < buses; bus++) {
      List<Integer> row = rows.get(bus);
      row.sort(Comparator.comparingInt(other -> rank[other]));
      diagonal[bus] = rowStart[bus] + row.indexOf(bus);
      rowStart[bus + 1] = rowStart[bus] + row.size();
    }
    column = rows.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
  }

  /** The place of an entry that the pattern has. */
  int entry(int row, int col) {
    int entry = rowStart[row];
    while (column[entry] != col) {
      entry++;
    }
    return entry;
  }

  /** Returns the order, and leaves each bus with the neighbours it had when its turn came. */
  private static int[] eliminate(List<Set<Integer>> neighbours) {
    int[] order = new int[neighbours.size()];
    boolean[] done = new boolean[order.length];
    PriorityQueue<Candidate> queue = new PriorityQueue<>();
    for (int bus = 0; bus < order.length; bus++) {
      queue.add(new Candidate(neighbours.get(bus).size(), bus));
    }
    for (int count = 0; count < order.length; ) {
      Candidate next = queue.remove();
      Set<Integer> clique = neighbours.get(next.bus);
      if (done[next.bus] || next.degree != clique.size()) {
        continue;
      }
      done[next.bus] = true;
      order[count++] = next.bus;
      for (int other : clique) {
        Set<Integer> adjacent = neighbours.get(other);
        adjacent.addAll(clique);
        adjacent.remove(other);
        adjacent.remove(next.bus);
        queue.add(new Candidate(adjacent.size(), other));
      }
    }
    return order;
  }

  private record Candidate(int degree, int bus) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return degree != other.degree ? degree - other.degree : bus - other.bus;
    }
  }
}
