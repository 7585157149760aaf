package dev.rampline.numerics;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds a program's chains: runs of variables that only rows of two entries join to each other, and
 * that each enter one more row, its hub. A convex unit's outputs, ramp limits and balances make
 * one.
 */
final class ChainFinder {
  private static final int NONE = -1;

  /** With fewer chains through a hub, a general elimination is as quick. */
  private static final int LEAST_CHAINS = 24;

  /** Below one chain for this many hubs, a dense block of hubs costs more than it saves. */
  private static final int HUBS_PER_CHAIN = 5;

  private final Entries jacobian;

  /** By node, the Jacobian entry that joins it to the node before it, after it, and to its hub. */
  private final int[] back;

  private final int[] onward;
  private final int[] hub;
  private final boolean[] entangled;

  /**
   * Chains end to end, each as a variable, a row, a variable and so on.
   *
   * @param links by place, the Jacobian entry that joins a node to the one before, or −1
   * @param spokes by place, the Jacobian entry that joins a variable to its hub, or −1
   * @param hubs ascending, which is the order that every chain meets them in
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
  record Layout(int[] nodes, int[] links, int[] spokes, int[] hubs) {
    static final Layout EMPTY = new Layout(new int[0], new int[0], new int[0], new int[0]);
  }

  private ChainFinder(Derivatives derivatives, Program program) {
    jacobian = derivatives.jacobian;
    back = new int[program.size()];
    Arrays.fill(back, NONE);
    onward = back.clone();
    hub = back.clone();
    entangled = new boolean[back.length];
    program.deferred.stream().forEach(node -> entangled[node] = true);
    entangle(program.pairs);
    entangle(derivatives.hessian);
    connect();
  }

  /** The chains, or none if they are too few to be worth eliminating apart. */
  static Layout of(Derivatives derivatives, Program program) {
    return new ChainFinder(derivatives, program).layout(program);
  }

  private void entangle(Entries entries) {
    for (int k = 0; k < entries.size; k++) {
      if (entries.row[k] != entries.column[k]) {
        entangled[entries.row[k]] = true;
        entangled[entries.column[k]] = true;
      }
    }
  }

  private void connect() {
    int[] count = new int[back.length];
    int[] lowest = new int[back.length];
    for (int k = 0; k < jacobian.size; k++) {
      int row = jacobian.row[k];
      lowest[row] = Math.min(jacobian.column[k], count[row]++ == 0 ? back.length : lowest[row]);
    }
    for (int k = 0; k < jacobian.size; k++) {
      int row = jacobian.row[k];
      int variable = jacobian.column[k];
      if (count[row] != 2) {
        note(hub, variable, k);
      } else {
        note(variable == lowest[row] ? onward : back, variable, k);
        note(variable == lowest[row] ? back : onward, row, k);
      }
    }
  }

  private void note(int[] entries, int node, int entry) {
    entangled[node] |= entries[node] != NONE;
    entries[node] = entry;
  }

  private Layout layout(Program program) {
    int[] nodes = new int[back.length];
    int length = 0;
    for (int node = 0; node < back.length; node++) {
      if (!program.isRow[node] && back[node] == NONE && onward[node] != NONE) {
        length = append(node, nodes, length);
      }
    }
    int[] spokes = Arrays.stream(nodes, 0, length).map(node -> hub[node]).toArray();
    BitSet hubs = new BitSet();
    Arrays.stream(spokes).filter(k -> k != NONE).forEach(k -> hubs.set(jacobian.row[k]));
    int hubCount = hubs.cardinality();
    if (hubCount == 0
        || length / 2 <= (long) hubCount * Math.max(LEAST_CHAINS, hubCount / HUBS_PER_CHAIN)) {
      return Layout.EMPTY;
    }
    int[] links = Arrays.stream(nodes, 0, length).map(node -> back[node]).toArray();
    return new Layout(Arrays.copyOf(nodes, length), links, spokes, hubs.stream().toArray());
  }

  /** Lists the run from a variable if it is a chain, and returns the list's length. */
  private int append(int first, int[] nodes, int length) {
    int end = length;
    int lastHub = NONE;
    for (int node = first; !entangled[node]; ) {
      nodes[end++] = node;
      if (hub[node] != NONE) {
        if (jacobian.row[hub[node]] <= lastHub) {
          break;
        }
        lastHub = jacobian.row[hub[node]];
      }
      int k = onward[node];
      if (k == NONE) {
        return end;
      }
      node = node == jacobian.row[k] ? jacobian.column[k] : jacobian.row[k];
    }
    return length;
  }
}
