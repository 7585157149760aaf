package dev.rampline.numerics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * A fill-reducing elimination order, by minimum degree on the quotient graph.
 *
 * <p>A node's key is only a lower bound on its degree, made exact when the node reaches the front
 * of the queue. That keeps rows with hundreds of entries from being recounted at every step.
 */
final class MinimumDegree {
  private static final int[] ABSORBED = new int[0];

  /** For a live node, its neighbours and the eliminated nodes whose cliques it belongs to. */
  private final int[][] links;

  private final int[] linkCount;
  private final int[][] clique;
  private final boolean[] eliminated;
  private final BitSet deferred;
  private final boolean[] exact;
  private final int[] key;
  private final int[] seen;
  private final int[] found;
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private int visit;
  private int least;

  private MinimumDegree(int[][] neighbours, BitSet deferred) {
    this.deferred = (BitSet) deferred.clone();
    int size = neighbours.length;
    links = neighbours;
    linkCount = new int[size];
    clique = new int[size][];
    eliminated = new boolean[size];
    exact = new boolean[size];
    key = new int[size];
    seen = new int[size];
    found = new int[size];
    head = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    Arrays.fill(head, -1);
  }

  /**
   * The nodes in the order to eliminate them.
   *
   * @param neighbours each node's neighbours; used up
   * @param zeroDiagonal nodes that make a poor pivot until a neighbour has been eliminated
   * @param deferred nodes to eliminate after the others
   */
  static int[] order(
      int[][] neighbours, boolean[] zeroDiagonal, BitSet deferred, BooleanSupplier timeIsUp) {
    return new MinimumDegree(neighbours, deferred).eliminateAll(zeroDiagonal.clone(), timeIsUp);
  }

  private int[] eliminateAll(boolean[] waiting, BooleanSupplier timeIsUp) {
    int size = links.length;
    for (int node = size - 1; node >= 0; node--) {
      dropRepeatedLinks(node);
      enqueue(node, waiting[node] ? size : Math.min(size, linkCount[node]));
    }
    int[] order = new int[size];
    for (int done = 0, step = 0; done < size; step++) {
      OutOfTime.checkAt(step, timeIsUp);
      while (head[least] < 0) {
        least++;
      }
      int node = head[least];
      if (deferred.get(node)) {
        admitDeferred();
        continue;
      }
      dequeue(node);
      int degree = findNeighbours(node);
      if (degree > key[node] && !exact[node]) {
        exact[node] = true;
        enqueue(node, degree);
      } else {
        order[done++] = node;
        eliminate(node, degree, waiting);
      }
    }
    return order;
  }

  /** With repeats, a node's first key would be no lower bound on its degree. */
  private void dropRepeatedLinks(int node) {
    visit++;
    for (int other : links[node]) {
      if (seen[other] != visit) {
        seen[other] = visit;
        links[node][linkCount[node]++] = other;
      }
    }
  }

  private void admitDeferred() {
    int[] nodes = deferred.stream().toArray();
    deferred.clear();
    for (int node : nodes) {
      dequeue(node);
      enqueue(node, 0);
    }
  }

  private void eliminate(int node, int degree, boolean[] waiting) {
    for (int k = 0; k < linkCount[node]; k++) {
      if (eliminated[links[node][k]]) {
        clique[links[node][k]] = ABSORBED;
      }
    }
    visit++;
    for (int k = 0; k < linkCount[node]; k++) {
      seen[links[node][k]] = visit;
    }
    eliminated[node] = true;
    clique[node] = Arrays.copyOf(found, degree);
    for (int other : clique[node]) {
      // A direct neighbour already links to this node, which now stands for its clique.
      if (seen[other] != visit) {
        link(other, node);
      }
      dequeue(other);
      enqueue(other, waiting[other] ? degree - 1 : Math.max(key[other], degree) - 1);
      waiting[other] = false;
      exact[other] = false;
    }
  }

  /** Lists a node's live neighbours in {@code found}, dropping its links to absorbed cliques. */
  private int findNeighbours(int node) {
    int[] own = links[node];
    int count = 0;
    int kept = 0;
    seen[node] = ++visit;
    for (int k = 0; k < linkCount[node]; k++) {
      int other = own[k];
      if (!eliminated[other]) {
        own[kept++] = other;
        count = note(other, count);
      } else if (clique[other].length > 0) {
        own[kept++] = other;
        for (int member : clique[other]) {
          count = note(member, count);
        }
      }
    }
    linkCount[node] = kept;
    return count;
  }

  private int note(int node, int count) {
    if (seen[node] == visit) {
      return count;
    }
    seen[node] = visit;
    found[count] = node;
    return count + 1;
  }

  private void link(int node, int to) {
    if (linkCount[node] == links[node].length) {
      links[node] = Arrays.copyOf(links[node], 2 * linkCount[node] + 2);
    }
    links[node][linkCount[node]++] = to;
  }

  private void enqueue(int node, int leastDegree) {
    int degree = deferred.get(node) ? links.length : leastDegree;
    key[node] = degree;
    previous[node] = -1;
    next[node] = head[degree];
    if (next[node] >= 0) {
      previous[next[node]] = node;
    }
    head[degree] = node;
    least = Math.min(least, degree);
  }

  private void dequeue(int node) {
    if (previous[node] >= 0) {
      next[previous[node]] = next[node];
    } else {
      head[key[node]] = next[node];
    }
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
  }
}
