package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.model.Problem;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.List;

/**
 * One row for each interval: supply equals demand, but for unserved or surplus energy at a price.
 */
public final class Balance implements TieBreaker {
  /** Above all that a store's preferences, of 1 for a MWh, can add up to in moving one. */
  private static final double PER_INTERVAL_SOONER = 4;

  public final int[] rows;
  private final int zero;
  private final int[] unserved;
  private final int[] surplus;

  public Balance(ProgramContext context, List<Double> demand) {
    Program program = context.program();
    Problem problem = context.problem();
    double unservedCost = problem.system().unservedCost();
    zero = context.zero();
    rows = new int[demand.size()];
    unserved = new int[rows.length];
    surplus = new int[rows.length];
    double scale = context.extent().size().mw() / 10;
    for (int t = 0; t < rows.length; t++) {
      rows[t] = program.row(demand.get(t), demand.get(t));
      program.weigh(problem.share(t), rows[t]);
      unserved[t] = Slacks.priced(program, rows[t], 1, unservedCost, scale);
      surplus[t] = Slacks.priced(program, rows[t], -1, unservedCost, scale);
    }
  }

  public void supply(Program program, int[] variables) {
    for (int t = 0; t < variables.length; t++) {
      if (variables[t] != zero) {
        program.coefficient(rows[t], variables[t], 1);
      }
    }
  }

  /** The variable of what is left unserved. */
  public int unserved(int t) {
    return unserved[t];
  }

  public double price(Point point, int t) {
    return point.multipliers()[rows[t]];
  }

  public double shortage(Point point, int t) {
    return point.values()[unserved[t]] - point.values()[surplus[t]];
  }

  /** An imbalance that can wait may yet be avoided, so each interval's counts for less. */
  @Override
  public void addPreferences(Point point, Preferences preferences) {
    for (int t = 0; t < rows.length; t++) {
      preferences.avoid(unserved[t], PER_INTERVAL_SOONER * (rows.length - t));
      preferences.avoid(surplus[t], PER_INTERVAL_SOONER * (rows.length - t));
    }
  }
}
