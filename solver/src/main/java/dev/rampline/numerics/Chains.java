package dev.rampline.numerics;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Eliminates the {@link ChainFinder chains} from a Newton system, ahead of its other nodes.
 *
 * <p>A chain's own matrix M is tridiagonal, and with spokes C it takes Cᵀ·M⁻¹·C from the hubs'
 * block. Above its diagonal, each column of M⁻¹ is a multiple of the one before. So the block takes
 * one multiplication for each entry, and a solve needs no fill at all.
 */
final class Chains {
  /** A hub's pull on a later part of a chain fades, and past this it is left out. */
  private static final double FADED = 1e-20;

  /** The hubs' block on and below its diagonal, with the values of the latest {@link #factor}. */
  final Entries block = new Entries();

  private final BooleanSupplier timeIsUp;
  private final Entries jacobian;
  private final ChainFinder.Layout layout;
  private final int[] nodes;
  private final int[] hubs;

  /** By place in {@link #nodes}. A node with no hub has a spoke of 0, to any of them. */
  private final int[] hubOf;

  private final double[] spoke;
  private final double[] link;

  /** M = L·D·Lᵀ as L below its diagonal and D⁻¹, and the diagonal of M⁻¹. */
  private final double[] lower;

  private final double[] inversePivot;
  private final double[] ownInverse;
  private final double[] swept;
  private final double[][] dense;
  private final double[] pull;

  Chains(Derivatives derivatives, Program program, BooleanSupplier timeIsUp) {
    this.timeIsUp = timeIsUp;
    jacobian = derivatives.jacobian;
    layout = ChainFinder.of(derivatives, program);
    nodes = layout.nodes();
    hubs = layout.hubs();
    hubOf =
        Arrays.stream(layout.spokes())
            .map(k -> k < 0 ? 0 : Arrays.binarySearch(hubs, jacobian.row[k]))
            .toArray();
    spoke = new double[nodes.length];
    link = new double[nodes.length + 1];
    inversePivot = new double[nodes.length];
    ownInverse = new double[nodes.length];
    swept = new double[nodes.length];
    lower = new double[nodes.length + 1];
    dense = new double[hubs.length][];
    pull = new double[hubs.length];
    for (int i = 0; i < hubs.length; i++) {
      dense[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        block.add(hubs[i], hubs[j], 0);
      }
    }
  }

  /** Marks the nodes that are in a chain. */
  boolean[] members(int size) {
    boolean[] members = new boolean[size];
    Arrays.stream(nodes).forEach(node -> members[node] = true);
    return members;
  }

  /** About the multiplications in one factorisation, of which several are done at once. */
  long operations() {
    return (long) nodes.length * hubs.length / 16;
  }

  /** Fills {@link #block}, and returns the number of negative pivots. Both arrays go by node. */
  int factor(double[] diagonal, double[] inPlay) {
    int negative = 0;
    double inverse = 0;
    for (int k = 0; k < nodes.length; k++) {
      link[k] = entry(layout.links()[k], inPlay);
      spoke[k] = entry(layout.spokes()[k], inPlay);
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
    fillBlock();
    return negative;
  }

  private double entry(int k, double[] inPlay) {
    return k < 0 ? 0 : -jacobian.value[k] * inPlay[jacobian.row[k]] * inPlay[jacobian.column[k]];
  }

  private void fillBlock() {
    // The earlier hubs of the current chain pull on its current node with fade · pull[from..to).
    int from = 0;
    int to = 0;
    double fade = 0;
    for (int k = 0; k < nodes.length; k++) {
      OutOfTime.checkAt(k, timeIsUp);
      fade *= -lower[k];
      if (spoke[k] == 0) {
        continue;
      }
      int hub = hubOf[k];
      if (Math.abs(fade) < FADED) {
        from = hub;
      } else {
        Arrays.fill(pull, to, hub, 0);
      }
      double weight = -ownInverse[k] * spoke[k];
      addFaded(dense[hub], from, hub, fade, weight);
      dense[hub][hub] += weight * spoke[k];
      pull[hub] = spoke[k];
      to = hub + 1;
      fade = 1;
      while (from < hub && Math.abs(pull[from]) < FADED * Math.abs(spoke[k])) {
        from++;
      }
    }
    for (int i = 0, start = 0; i < dense.length; start += dense[i++].length) {
      System.arraycopy(dense[i], 0, block.value, start, dense[i].length);
      Arrays.fill(dense[i], 0);
    }
  }

  private void addFaded(double[] row, int from, int to, double fade, double weight) {
    for (int j = from; j < to; j++) {
      double faded = fade * pull[j];
      pull[j] = faded;
      row[j] += weight * faded;
    }
  }

  /** Takes the chains' part of a right-hand side, by node, from that of the hubs. */
  void reduce(double[] byNode) {
    double carried = 0;
    for (int k = 0; k < nodes.length; k++) {
      carried = byNode[nodes[k]] - lower[k] * carried;
      swept[k] = carried * inversePivot[k];
    }
    for (int k = nodes.length - 1; k >= 0; k--) {
      carried = swept[k] - lower[k + 1] * carried;
      byNode[hubs[hubOf[k]]] -= spoke[k] * carried;
    }
  }

  /** Once the hubs hold their solution, replaces the chains' right-hand side with theirs. */
  void expand(double[] byNode) {
    double carried = 0;
    for (int k = 0; k < nodes.length; k++) {
      carried = byNode[nodes[k]] - spoke[k] * byNode[hubs[hubOf[k]]] - lower[k] * carried;
      swept[k] = carried * inversePivot[k];
    }
    for (int k = nodes.length - 1; k >= 0; k--) {
      carried = swept[k] - lower[k + 1] * carried;
      byNode[nodes[k]] = carried;
    }
  }
}
