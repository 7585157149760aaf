package dev.rampline.dispatch.grid;

import dev.rampline.dispatch.formulation.Slacks;
import dev.rampline.model.Problem;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.List;

/**
 * One row for each interval: supply equals demand, but for unserved or surplus energy at a price.
 */
final class Balance {
  final int[] rows;
  private final int[] unserved;
  private final int[] surplus;

  Balance(Program program, Problem problem, List<Double> demand) {
    double unservedCost = problem.system().unservedCost();
    rows = new int[demand.size()];
    unserved = new int[rows.length];
    surplus = new int[rows.length];
    double scale = 1 + demand.stream().mapToDouble(Math::abs).max().orElse(0) / 10;
    for (int t = 0; t < rows.length; t++) {
      rows[t] = program.row(demand.get(t), demand.get(t));
      program.weigh(problem.share(t), rows[t]);
      unserved[t] = Slacks.priced(program, rows[t], 1, unservedCost, scale);
      surplus[t] = Slacks.priced(program, rows[t], -1, unservedCost, scale);
    }
  }

  void supply(Program program, int[] variables) {
    for (int t = 0; t < variables.length; t++) {
      program.coefficient(rows[t], variables[t], 1);
    }
  }

  double price(Point point, int t) {
    return point.multipliers()[rows[t]];
  }

  double shortage(Point point, int t) {
    return point.values()[unserved[t]] - point.values()[surplus[t]];
  }
}
