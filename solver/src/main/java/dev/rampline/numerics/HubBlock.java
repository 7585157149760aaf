package dev.rampline.numerics;

import java.util.Arrays;

/**
 * Sums Cᵀ·M⁻¹·C, which {@link Chains} with the matrix M and the spokes C take from their hubs.
 *
 * <p>Above its diagonal, each column of M⁻¹ is a multiple of the one before. So all the earlier
 * spokes of a chain pull on a node as one vector over the hubs, which fades from node to node. It
 * is kept over a range of hubs, which is shortest if chains meet them in the order of their
 * numbers.
 */
final class HubBlock {
  /** A pull below this share of a spoke is left out. */
  private static final double FADED = 1e-20;

  /** Fading is put off until it comes to this, which saves a pass for most nodes. */
  private static final double RESCALED = 1e-4;

  private final int[] hubs;
  private final int firstEdge;

  /** The sum is this plus its transpose. */
  private final double[][] half;

  /** The pull is fade · pull[from..to), and the array is 0 elsewhere. */
  private final double[] pull;

  private double fade = 1;
  private int from;
  private int to;

  /** Joins all the hubs to each other. */
  HubBlock(int[] hubs, NodeGraph graph) {
    this.hubs = hubs;
    half = new double[hubs.length][hubs.length];
    pull = new double[hubs.length];
    firstEdge = graph.edges.size;
    for (int i = 0; i < hubs.length; i++) {
      for (int j = 0; j < i; j++) {
        graph.addBetweenHubs(hubs[i], hubs[j]);
      }
    }
  }

  /**
   * Moves to the next node, whose column of M⁻¹ is this multiple of the last; 0 for a new chain.
   */
  void advance(double multiple) {
    fade *= multiple;
    if (Math.abs(fade) < FADED) {
      Arrays.fill(pull, from, to, 0);
      to = from;
      fade = 1;
    } else if (Math.abs(fade) < RESCALED || Math.abs(fade) > 1 / RESCALED) {
      rescale();
    }
  }

  private void rescale() {
    for (int j = from; j < to; j++) {
      pull[j] *= fade;
    }
    fade = 1;
  }

  /** Adds a spoke of the current node, which has {@code ownInverse} on the diagonal of M⁻¹. */
  void add(int hub, double spoke, double ownInverse) {
    double weight = ownInverse * spoke;
    double[] row = half[hub];
    double faded = weight * fade;
    for (int j = from; j < to; j++) {
      row[j] += faded * pull[j];
    }
    row[hub] += weight * spoke / 2;
    pull[hub] += spoke / fade;
    boolean isFirst = from == to;
    from = isFirst ? hub : Math.min(from, hub);
    to = isFirst ? hub + 1 : Math.max(to, hub + 1);
    while (from < hub && Math.abs(fade * pull[from]) < FADED * Math.abs(spoke)) {
      pull[from++] = 0;
    }
  }

  /** Subtracts the sum from the diagonal, by node, and the edges' values. */
  void subtractFrom(double[] diagonal, double[] values) {
    for (int i = 0, edge = firstEdge; i < hubs.length; i++) {
      diagonal[hubs[i]] -= 2 * half[i][i];
      for (int j = 0; j < i; j++) {
        values[edge++] -= half[i][j] + half[j][i];
      }
    }
  }

  /** Begins a new sum. */
  void clear() {
    for (double[] row : half) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(pull, 0);
    to = from;
    fade = 1;
  }
}
