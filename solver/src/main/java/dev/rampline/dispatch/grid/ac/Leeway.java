package dev.rampline.dispatch.grid.ac;

import dev.rampline.numerics.Program;

/**
 * States a network's limits, as hard ones or as ones that give way at a price. That price is far
 * above unserved energy's, so load is shed first wherever shedding helps. Not API.
 */
public final class Leeway {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** One MVA past a limit counts as this many MW unserved. */
  private static final double MW_PER_MVA = 100;

  /** A voltage 0.01 p.u. past a limit counts as a tenth of the load unserved. */
  private static final double LOADS_PER_PU = 10;

  private static final double LOWEST_VOLTAGE = 0.1;

  private final Program program;
  private final double unservedCost;
  private final double loadMw;

  private Leeway(Program program, double unservedCost, double loadMw) {
    this.program = program;
    this.unservedCost = unservedCost;
    this.loadMw = loadMw;
  }

  public static Leeway none(Program program) {
    return new Leeway(program, INFINITY, 0);
  }

  /** Limits that give way, in a network whose usual load is {@code loadMw}. */
  public static Leeway priced(Program program, double unservedCost, double loadMw) {
    return new Leeway(program, unservedCost, loadMw);
  }

  /** Adds a voltage variable. */
  int voltage(double min, double max) {
    if (unservedCost == INFINITY) {
      return program.variable(min, max, BusNodes.VOLTAGE_SCALE);
    }
    int voltage = program.variable(Math.min(min, LOWEST_VOLTAGE), 2 * max, BusNodes.VOLTAGE_SCALE);
    int row = yielding(min, max, LOADS_PER_PU * loadMw, BusNodes.VOLTAGE_SCALE);
    program.coefficient(row, voltage, 1);
    return voltage;
  }

  /** Adds a row in MVA or MVAr. */
  int powerRow(double min, double max) {
    return unservedCost == INFINITY
        ? program.row(min, max)
        : yielding(min, max, MW_PER_MVA, loadMw / MW_PER_MVA);
  }

  private int yielding(double min, double max, double worthMw, double scale) {
    int row = program.row(min, max);
    for (int sign = min == -INFINITY ? -1 : 1; sign >= -1; sign -= 2) {
      int breach = program.variable(0, INFINITY, scale);
      program.coefficient(row, breach, sign);
      program.setCost(breach, worthMw * unservedCost);
    }
    return row;
  }
}
