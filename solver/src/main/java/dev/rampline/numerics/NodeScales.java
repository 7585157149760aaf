package dev.rampline.numerics;

/**
 * The sizes against which a solve measures its steps and errors, so that it works in any units. A
 * variable's is given, a row's follows from its variables, and the cost's from their slopes.
 */
final class NodeScales {
  /** Where only penalties cost anything, the share of theirs that stands for a usual cost. */
  private static final double SHARE_OF_PENALTIES = 1e-3;

  /** By node. */
  final double[] of;

  private final Program program;
  private double cost = 1;

  NodeScales(Program program) {
    this.program = program;
    of = new double[program.size()];
  }

  /** The scales as they are now, which the next solve will change. */
  NodeScales copy() {
    NodeScales copy = new NodeScales(program);
    System.arraycopy(of, 0, copy.of, 0, of.length);
    copy.cost = cost;
    return copy;
  }

  /** What a typical variable's scale is worth. */
  double cost() {
    return cost;
  }

  /** The second derivative of the cost that is of size 1 for a node. */
  double curvature(int node) {
    return cost / (of[node] * of[node]);
  }

  /** Measures at the point of the derivatives. Variables that are out of play count last. */
  void measure(Derivatives derivatives, double[] inPlay) {
    System.arraycopy(program.scale, 0, of, 0, of.length);
    Entries jacobian = derivatives.jacobian;
    for (int k = 0; k < jacobian.size; k++) {
      int variable = jacobian.column[k];
      double reach = Math.abs(jacobian.value[k]) * of[variable] * inPlay[variable];
      of[jacobian.row[k]] = Math.max(of[jacobian.row[k]], reach);
    }
    for (int node = 0; node < of.length; node++) {
      of[node] = of[node] > 0 ? of[node] : program.usualScale;
    }
    cost = meanWorth(derivatives, inPlay, true);
    if (cost == 0) {
      cost = SHARE_OF_PENALTIES * meanWorth(derivatives, inPlay, false);
    }
    cost = cost > 0 ? cost : 1;
  }

  private double meanWorth(Derivatives derivatives, double[] inPlay, boolean bounded) {
    double sum = 0;
    int count = 0;
    for (int node = 0; node < of.length; node++) {
      double worth =
          Math.abs(derivatives.byNode[node]) / program.weight[node] * of[node] * inPlay[node];
      if (!program.isRow[node] && worth > 0 && Double.isFinite(program.max[node]) == bounded) {
        sum += worth;
        count++;
      }
    }
    return count == 0 ? 0 : sum / count;
  }
}
