package dev.rampline.dispatch.context;

import dev.rampline.numerics.Program;

/** Lets the limits that nature can break give way, at a price above that of unserved energy. */
public final class Slacks {
  /** Multiples of the price of unserved energy, in the order in which limits give way. */
  public static final double MISSED_DUTY = 2;

  public static final double MISSED_TARGET = 4;
  public static final double FORCED_SPILL = 8;
  public static final double BROKEN_LIMIT = 16;

  private final Program program;
  private final boolean allowed;
  private final double unservedCost;

  /** Without {@code allowed} the limits are hard, which makes a smaller program. */
  public Slacks(Program program, boolean allowed, double unservedCost) {
    this.program = program;
    this.allowed = allowed;
    this.unservedCost = unservedCost;
  }

  /** Adds a variable from 0 upwards that enters one row, at a price and the row's weight. */
  public static int priced(
      Program program, int row, double coefficient, double price, double scale) {
    int slack = program.variable(0, Double.POSITIVE_INFINITY, scale);
    program.coefficient(row, slack, coefficient);
    program.setCost(slack, price);
    program.weigh(program.weight(row), slack);
    return slack;
  }

  public boolean allowed() {
    return allowed;
  }

  public double price(double severity) {
    return severity * unservedCost;
  }

  /** Adds a variable whose limits may give way. */
  public int variable(double min, double max, double scale, double severity) {
    if (!allowed) {
      return program.variable(min, max, scale);
    }
    int variable = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, scale);
    limit(variable, min, max, severity);
    return variable;
  }

  /** Narrows a variable's limits in a way that may give way. */
  public void limit(int variable, double min, double max, double severity) {
    if (!allowed) {
      double low = Math.max(min, program.min(variable));
      double high = Math.min(max, program.max(variable));
      program.setBounds(variable, low, high);
      return;
    }
    int row = program.row(min, max);
    program.weigh(program.weight(variable), row);
    program.coefficient(row, variable, 1);
    priced(program, row, 1, price(severity), program.scale(variable));
    priced(program, row, -1, price(severity), program.scale(variable));
  }
}
