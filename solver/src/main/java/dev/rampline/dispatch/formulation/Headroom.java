package dev.rampline.dispatch.formulation;

import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.evaluation.Reserves;
import dev.rampline.model.Unit;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A unit's reserve, as the room between its power and a ceiling: its power plus that reserve. More
 * never does harm, so where only the unit's maximum limits it the ceiling is fixed and needs no
 * row.
 */
public final class Headroom {
  private static final int NONE = -1;

  /** By interval, or {@link #NONE} where the unit can hold nothing. */
  private final int[] ceiling;

  private final ProgramContext context;
  private final Program program;
  private final int[] power;
  private final double mostMw;

  /** By interval, the rows of the unit's most reserve and of its {@link Tie}. */
  private final int[] mostRows;

  private final int[] tieRows;
  private final @Nullable Tie[] ties;

  /**
   * A further limit: ceiling − {@code ofPower} · power ≤ {@code mw} + {@code perUnit} · variable.
   *
   * @param ofPower 1 for a limit on the reserve, and 0 for one on power and reserve together
   */
  public record Tie(double ofPower, double mw, double perUnit, int variable) {}

  private Headroom(ProgramContext context, int[] power, double mostMw) {
    this.context = context;
    this.power = power;
    this.mostMw = mostMw;
    program = context.program();
    ceiling = new int[power.length];
    Arrays.fill(ceiling, NONE);
    mostRows = ceiling.clone();
    tieRows = mostRows.clone();
    ties = new Tie[power.length];
  }

  /** One that holds nothing until it is {@link #allow allowed} to, or null if it never can. */
  public static @Nullable Headroom of(ProgramContext context, Unit unit, int[] power) {
    double mostMw = UnitKinds.of(unit).maxReserveMw(unit);
    return mostMw > 0 && Reserves.areNeeded(context.problem())
        ? new Headroom(context, power, context.extent().usefulMw(mostMw, 0))
        : null;
  }

  /**
   * Lets the ceiling rise to {@code topMw} in an interval whose power is at least {@code lowMw}.
   */
  public void allow(int t, double lowMw, double topMw, @Nullable Tie tie) {
    boolean capped = topMw - lowMw > mostMw;
    boolean fixed = tie == null && !capped;
    // A store that has fallen below its minimum has less than no reserve, and must stay solvable.
    double leastMw = tie != null && context.slacks().allowed() ? Double.NEGATIVE_INFINITY : lowMw;
    ceiling[t] =
        program.variable(fixed ? topMw : leastMw, topMw, context.extent().scaleOf(topMw - lowMw));
    program.weigh(program.weight(power[t]), ceiling[t]);
    if (capped) {
      mostRows[t] = row(t, 1, mostMw);
    }
    if (tie != null) {
      ties[t] = tie;
      tieRows[t] = row(t, tie.ofPower, tie.mw);
      program.coefficient(tieRows[t], tie.variable, -tie.perUnit);
    }
  }

  private int row(int t, double ofPower, double maxMw) {
    int row = program.row(Double.NEGATIVE_INFINITY, maxMw);
    program.weigh(program.weight(power[t]), row);
    program.coefficient(row, ceiling[t], 1);
    if (ofPower != 0) {
      program.coefficient(row, power[t], -ofPower);
    }
    return row;
  }

  public boolean holds(int t) {
    return ceiling[t] != NONE;
  }

  /** The variable of power plus reserve, which is that of power where the unit can hold none. */
  public int ceiling(int t) {
    return holds(t) ? ceiling[t] : power[t];
  }

  /** The most reserve that goes with the other values of {@code x}. */
  public double mostMw(double[] x, int t) {
    Tie tie = ties[t];
    double mw = Math.min(mostMw, program.max(ceiling(t)) - x[power[t]]);
    if (tie != null) {
      mw = Math.min(mw, tie.mw + tie.perUnit * x[tie.variable] - (1 - tie.ofPower) * x[power[t]]);
    }
    return holds(t) ? Math.max(0, mw) : 0;
  }

  /** What these rows add to the price of an interval's power. */
  public double powerPrice(double[] y, int t) {
    Tie tie = ties[t];
    double price =
        scarcity(y, mostRows[t]) + (tie == null ? 0 : tie.ofPower * scarcity(y, tieRows[t]));
    Tie next = t + 1 < ties.length ? ties[t + 1] : null;
    return next == null || next.variable != power[t]
        ? price
        : price + tiedWorth(y, t + 1) / program.weight(power[t]);
  }

  /** What one more unit of an interval's tied variable takes off the Lagrangian. */
  public double tiedWorth(double[] y, int t) {
    Tie tie = ties[t];
    return tie == null ? 0 : program.weight(tieRows[t]) * tie.perUnit * scarcity(y, tieRows[t]);
  }

  /** The least that an interval's ceiling and rows add to the Lagrangian, per hour. */
  public double leastNetCost(double[] y, int t, double paidForCeiling) {
    double perMw = -paidForCeiling;
    double constant = 0;
    for (int row : new int[] {mostRows[t], tieRows[t]}) {
      perMw += scarcity(y, row);
      constant -= row == NONE ? 0 : scarcity(y, row) * program.max(row);
    }
    return constant + perMw * (perMw > 0 ? program.min(ceiling[t]) : program.max(ceiling[t]));
  }

  private static double scarcity(double[] y, int row) {
    return row == NONE ? 0 : Math.max(0, -y[row]);
  }
}
