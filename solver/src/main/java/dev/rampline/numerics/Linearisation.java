package dev.rampline.numerics;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A linear copy of part of a smooth program, good near a point. Rows that terms add to become their
 * tangents, and costs that terms give are taken as separable and convex and become segments. Terms
 * give only slopes, so the copy's cost is right only up to a constant.
 *
 * <p>A copy has the value and bounds of its original, but a variable that enters a kept row
 * nonlinearly is held to a trust region. Segments span the bounds at the time of copying: widening
 * those later gains nothing. A pinned variable gets no segments, only its slope at the point.
 */
public final class Linearisation {
  /** How far a tangent is trusted, as a share of each variable's scale. */
  private static final double TRUST = 0.25;

  /** A tangent's constant below this share of the row's terms is only rounding. */
  private static final double ROUNDING = 1e-13;

  private static final int DROPPED = -1;

  private final int[] copyOf;
  private boolean exact;

  /**
   * Adds the kept variables and rows to the target. Kept variables are first moved within their
   * bounds, and any others in a kept row stay at the point.
   */
  public Linearisation(Program source, Point at, BitSet keptNodes, Program target) {
    copyOf = new int[source.size()];
    Arrays.fill(copyOf, DROPPED);
    int[] kept = keptNodes.stream().toArray();
    double[] x = at.values().clone();
    for (int node : kept) {
      x[node] = Math.max(source.min[node], Math.min(source.max[node], x[node]));
    }
    TermProbe probe = new TermProbe(source, keptNodes, x, at.multipliers());
    BitSet curved = probe.curvedVariables();
    exact = curved.isEmpty();
    for (int node : kept) {
      double radius = curved.get(node) ? TRUST * source.scale[node] : Double.POSITIVE_INFINITY;
      double min = Math.max(source.min[node], x[node] - radius);
      double max = Math.min(source.max[node], x[node] + radius);
      copyOf[node] =
          source.isRow[node] ? target.row(min, max) : target.variable(min, max, source.scale[node]);
      target.weigh(source.weight[node], copyOf[node]);
      target.setCost(copyOf[node], source.cost[node]);
    }
    addTangents(source, probe.atPoint, x, target);
    addCosts(source, probe, x, target);
  }

  /** Whether the kept nodes were linear already, so that the copy is right everywhere. */
  public boolean isExact() {
    return exact;
  }

  /** The target's copy of a kept node. */
  public int nodeOf(int sourceNode) {
    if (copyOf[sourceNode] == DROPPED) {
      throw new IllegalArgumentException("node " + sourceNode + " was not kept");
    }
    return copyOf[sourceNode];
  }

  private void addTangents(Program source, Derivatives atPoint, double[] x, Program target) {
    double[] constant = atPoint.byNode.clone();
    double[] size = new double[constant.length];
    Entries jacobian = atPoint.jacobian;
    for (int k = 0; k < jacobian.size; k++) {
      int row = jacobian.row[k];
      int variable = jacobian.column[k];
      if (copyOf[row] != DROPPED && copyOf[variable] != DROPPED && jacobian.value[k] != 0) {
        target.coefficient(copyOf[row], copyOf[variable], jacobian.value[k]);
        constant[row] -= jacobian.value[k] * x[variable];
        size[row] += Math.abs(jacobian.value[k] * x[variable]);
      }
    }
    for (int row = 0; row < constant.length; row++) {
      if (copyOf[row] != DROPPED
          && source.isRow[row]
          && Math.abs(constant[row]) > ROUNDING * size[row]) {
        // A pinned variable and not a shift of the bounds, so that those keep their meaning.
        target.coefficient(copyOf[row], target.variable(constant[row], constant[row]), 1);
      }
    }
  }

  private void addCosts(Program source, TermProbe probe, double[] x, Program target) {
    @Nullable CostSegments[] segments = new CostSegments[copyOf.length];
    for (int node = 0; node < copyOf.length; node++) {
      int copy = copyOf[node];
      if (copy == DROPPED || source.isRow[node]) {
        continue;
      }
      if (target.isPinned(copy)) {
        target.setCost(copy, source.cost[node] + probe.slopeAtPoint(node));
      } else {
        double reach = Program.NEAR * source.scale[node];
        segments[node] = new CostSegments(target.min(copy), target.max(copy), x[node], reach);
      }
    }
    probe.sample(segments);
    for (int node = 0; node < copyOf.length; node++) {
      CostSegments ofNode = segments[node];
      if (ofNode != null) {
        exact &= ofNode.addTo(target, copyOf[node]);
      }
    }
  }
}
