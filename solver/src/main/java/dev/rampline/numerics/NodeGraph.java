package dev.rampline.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The pattern of a Newton system off its diagonal, as nodes are eliminated from it.
 *
 * <p>A <em>hub</em> is a node that only the sparse factorisation may eliminate: a row that ties
 * many parts together, as a balance does, or a node that is paired, deferred or in a mixed second
 * derivative. An edge from any other node to a hub is a <em>spoke</em>, and one between two such
 * nodes is a <em>link</em>.
 */
final class NodeGraph {
  static final int NONE = -1;

  /** A row is a hub if more of its variables are also in other rows. A store's row has four. */
  private static final int MOST_SHARED = 4;

  /** Those that elimination fills in come last. */
  final Entries edges;

  /** By entry, its edge; {@link #NONE} on the diagonal. */
  final int[] ofJacobian;

  final int[] ofHessian;
  final boolean[] isHub;
  final boolean[] isGone;

  /** By node, how many are left of each. */
  final int[] links;

  final int[] spokes;

  /** Linked lists of edge ends, 2·edge at its row and 2·edge + 1 at its column. */
  private final int[] firstEnd;

  private int[] nextEnd;

  NodeGraph(Derivatives derivatives, Program program) {
    int size = program.size();
    int capacity = derivatives.jacobian.size + size;
    edges = new Entries(capacity);
    nextEnd = new int[2 * capacity];
    isHub = hubs(derivatives, program);
    isGone = new boolean[size];
    links = new int[size];
    spokes = new int[size];
    firstEnd = new int[size];
    Arrays.fill(firstEnd, NONE);
    ofJacobian = addAll(derivatives.jacobian);
    ofHessian = addAll(derivatives.hessian);
  }

  private static boolean[] hubs(Derivatives derivatives, Program program) {
    Entries jacobian = derivatives.jacobian;
    int[] count = new int[program.size()];
    boolean[] isHub = new boolean[count.length];
    for (int k = 0; k < jacobian.size; k++) {
      count[jacobian.column[k]]++;
    }
    for (int k = 0; k < jacobian.size; k++) {
      if (count[jacobian.column[k]] > 1 && ++count[jacobian.row[k]] > MOST_SHARED) {
        isHub[jacobian.row[k]] = true;
      }
    }
    program.deferred.stream().forEach(node -> isHub[node] = true);
    markEnds(program.pairs, isHub);
    markEnds(derivatives.hessian, isHub);
    return isHub;
  }

  private static void markEnds(Entries entries, boolean[] marked) {
    for (int k = 0; k < entries.size; k++) {
      if (entries.row[k] != entries.column[k]) {
        marked[entries.row[k]] = true;
        marked[entries.column[k]] = true;
      }
    }
  }

  private int[] addAll(Entries entries) {
    int[] edgeOf = new int[entries.size];
    for (int k = 0; k < entries.size; k++) {
      int i = entries.row[k];
      int j = entries.column[k];
      edgeOf[k] = i == j ? NONE : isHub[i] && isHub[j] ? addBetweenHubs(i, j) : join(i, j);
    }
    return edgeOf;
  }

  /** Adds an edge without looking for one that is there, which among hubs could take long. */
  int addBetweenHubs(int i, int j) {
    edges.add(i, j, 0);
    return edges.size - 1;
  }

  /** The edge between two nodes, added if need be. */
  int join(int i, int j) {
    int edge = find(i, j);
    if (edge == NONE) {
      edge = edges.size;
      edges.add(i, j, 0);
      if (nextEnd.length < 2 * edges.size) {
        nextEnd = Arrays.copyOf(nextEnd, 4 * edges.size);
      }
      list(2 * edge, i, j);
      list(2 * edge + 1, j, i);
    }
    return edge;
  }

  private void list(int end, int node, int other) {
    if (isHub[other] || !isHub[node]) {
      nextEnd[end] = firstEnd[node];
      firstEnd[node] = end;
      (isHub[other] ? spokes : links)[node]++;
    }
  }

  /** The edge between two nodes, or {@link #NONE}. */
  int find(int i, int j) {
    boolean fromI = isHub[j] || (!isHub[i] && links[i] < links[j]);
    for (int end = firstEnd[fromI ? i : j]; end != NONE; end = nextEnd[end]) {
      if (farNode(end) == (fromI ? j : i)) {
        return end / 2;
      }
    }
    return NONE;
  }

  private int farNode(int end) {
    return end % 2 == 0 ? edges.column[end / 2] : edges.row[end / 2];
  }

  /** Lists what is left around a node that is no hub: its links first, and then its spokes. */
  void around(int node, int[] neighbours, int[] edgesTo) {
    int link = 0;
    int spoke = links[node];
    for (int end = firstEnd[node]; end != NONE; end = nextEnd[end]) {
      int other = farNode(end);
      if (!isGone[other]) {
        int k = isHub[other] ? spoke++ : link++;
        neighbours[k] = other;
        edgesTo[k] = end / 2;
      }
    }
  }

  /** The edges between the nodes that are left. */
  int[] edgesLeft() {
    return IntStream.range(0, edges.size)
        .filter(edge -> !isGone[edges.row[edge]] && !isGone[edges.column[edge]])
        .toArray();
  }

  /** Takes out a node that is no hub, given its neighbours as {@link #around} lists them. */
  void remove(int node, int[] neighbours) {
    isGone[node] = true;
    for (int k = 0; k < links[node]; k++) {
      links[neighbours[k]]--;
    }
  }
}
