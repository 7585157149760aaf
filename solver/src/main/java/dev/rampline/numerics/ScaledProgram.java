package dev.rampline.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The linear part of a program as the equations {@code row − Σ coefficient·variable = 0}, in which
 * every node has a column. Values and costs are scaled to be about 1.
 */
final class ScaledProgram {
  /**
   * How many scales a node may move from its value nearest 0. Further would cost the digits that
   * the tolerances need.
   */
  private static final double REACH = 1e5;

  final int size;

  /** By row, its node. */
  final int[] rowNodes;

  final SparseLines columns;
  final SparseLines rows;

  /** By node, the amount that counts as 1. */
  final double[] scale;

  final double[] cost;
  final double[] weight;

  /** By node and in scales, the distance at which a box stands in for a further bound. */
  final double[] reach;

  /** The cost that counts as 1. */
  final double costScale;

  ScaledProgram(Program program) {
    size = program.size();
    rowNodes = IntStream.range(0, size).filter(node -> program.isRow[node]).toArray();
    weight = Arrays.copyOf(program.weight, size);
    scale = scales(program);
    rows = scaledRows(program.coefficients);
    columns = new SparseLines(size);
    columns.transpose(rows);

    cost = new double[size];
    Arrays.setAll(cost, n -> program.isRow[n] ? 0 : weight[n] * program.cost[n] * scale[n]);
    costScale = usualSize(cost);
    Arrays.setAll(cost, node -> cost[node] / costScale);

    reach = new double[size];
    Arrays.fill(reach, REACH);
    Entries linear = program.coefficients;
    for (int k = 0; k < linear.size; k++) {
      int variable = linear.column[k];
      double offset = Math.max(program.min[variable], Math.min(program.max[variable], 0));
      reach[linear.row[k]] += Math.abs(linear.value[k] * offset) / scale[linear.row[k]];
    }
  }

  /** A node's cost less the worth of its column at the given duals. */
  double reducedCost(int node, double[] duals) {
    double sum = cost[node];
    for (int k = columns.start[node], end = columns.start[node + 1]; k < end; k++) {
      sum -= columns.value[k] * duals[columns.index[k]];
    }
    return sum;
  }

  /** A variable made with equal bounds has no scale of its own, so it takes one from its rows. */
  private static double[] scales(Program program) {
    double[] scale = new double[program.size()];
    for (int node = 0; node < scale.length; node++) {
      boolean byDefault = program.isPinned(node) && program.scale[node] == program.usualScale;
      boolean known = !program.isRow[node] && !byDefault && Double.isFinite(program.scale[node]);
      scale[node] = known ? program.scale[node] : 0;
    }
    Entries linear = program.coefficients;
    widenRows(linear, scale);
    double[] largestShare = new double[scale.length];
    for (int k = 0; k < linear.size; k++) {
      if (scale[linear.row[k]] > 0) {
        double share = Math.abs(linear.value[k]) / scale[linear.row[k]];
        largestShare[linear.column[k]] = Math.max(largestShare[linear.column[k]], share);
      }
    }
    for (int node = 0; node < scale.length; node++) {
      if (!program.isRow[node] && scale[node] <= 0) {
        scale[node] = largestShare[node] > 0 ? 1 / largestShare[node] : program.usualScale;
      }
    }
    widenRows(linear, scale);
    Arrays.setAll(scale, node -> scale[node] > 0 ? scale[node] : program.usualScale);
    return scale;
  }

  private static void widenRows(Entries linear, double[] scale) {
    for (int k = 0; k < linear.size; k++) {
      double span = Math.abs(linear.value[k]) * scale[linear.column[k]];
      scale[linear.row[k]] = Math.max(scale[linear.row[k]], span);
    }
  }

  private SparseLines scaledRows(Entries linear) {
    // Transposing a line for each entry sorts the entries by row.
    SparseLines single = new SparseLines(linear.size);
    for (int k = 0; k < linear.size; k++) {
      single.add(linear.row[k], linear.value[k]);
      single.endLine();
    }
    SparseLines byNode = new SparseLines(size);
    byNode.transpose(single);

    SparseLines scaled = new SparseLines(rowNodes.length);
    ListedVector sum = new ListedVector(size);
    for (int row : rowNodes) {
      for (int k = byNode.start[row]; k < byNode.start[row + 1]; k++) {
        sum.add(linear.column[byNode.index[k]], byNode.value[k]);
      }
      scaled.add(row, 1);
      for (int k = 0; k < sum.size; k++) {
        int variable = sum.index[k];
        if (sum.value[variable] != 0) {
          scaled.add(variable, -sum.value[variable] * scale[variable] / scale[row]);
        }
      }
      scaled.endLine();
      sum.clear();
    }
    return scaled;
  }

  /** The median of the nonzeros, which neither penalties nor tiny tie-breakers move far. */
  private static double usualSize(double[] values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).filter(v -> v > 0).sorted().toArray();
    return sizes.length == 0 ? 1 : sizes[(sizes.length - 1) / 2];
  }
}
