package dev.rampline.heuristics.encoding;

import dev.rampline.model.Unit;

/** One unit's column of the table of power, whose rows are intervals. */
final class Output {
  private final double[][] table;
  private final int column;

  Output(double[][] table, int column) {
    this.table = table;
    this.column = column;
  }

  int intervals() {
    return table.length;
  }

  double mw(int t) {
    return table[t][column];
  }

  /** Returns the change. */
  double set(int t, double mw) {
    double change = mw - table[t][column];
    table[t][column] = mw;
    return change;
  }

  /** Makes the power in one interval a coordinate of the vector. */
  void declare(Genes genes, Unit unit, int t, double minMw, double maxMw) {
    genes.add(t, table[t], column, minMw, maxMw, interval -> interval.powerMw().get(unit.id()));
  }
}
