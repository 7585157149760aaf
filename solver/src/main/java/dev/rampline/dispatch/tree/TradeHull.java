package dev.rampline.dispatch.tree;

import dev.rampline.dispatch.formulation.EnergyStore;
import dev.rampline.dispatch.formulation.TwoWayUnit;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.model.Case;
import dev.rampline.numerics.Linearisation;
import dev.rampline.numerics.Program;

/**
 * Tightens a linear copy where a connection would gain by importing and exporting at once. It could
 * really do both only by exporting for a share y of the interval, in which the other units must
 * give the load and the export:
 *
 * <pre>export + y·load ≤ Σ given,  given ≤ y·max,  given ≤ P − (1 − y)·min</pre>
 *
 * Every real schedule keeps these rows with y at 0 or 1. They hold on one bus without losses.
 */
final class TradeHull {
  /**
   * A limit beyond this many times the system's size stands for none, and would only cost digits.
   */
  private static final double WIDEST = 100;

  /** With more units the rows are many, and one connection matters little. */
  private static final int MOST_UNITS = 12;

  private final DispatchProgram dispatch;
  private final Linearisation copy;
  private final Program linear;

  private TradeHull(DispatchProgram dispatch, Linearisation copy, Program linear) {
    this.dispatch = dispatch;
    this.copy = copy;
    this.linear = linear;
  }

  static void add(DispatchProgram dispatch, Linearisation copy, Program linear) {
    Case system = dispatch.problem.system();
    if (system.losses() != null
        || system.network() != null
        || system.powerUnits().size() > MOST_UNITS) {
      return;
    }
    TradeHull hull = new TradeHull(dispatch, copy, linear);
    for (TwoWayUnit unit : dispatch.unitsThatAre(TwoWayUnit.class)) {
      for (int t = 0; t < dispatch.length() && !(unit instanceof EnergyStore); t++) {
        if (unit.flows().isChoice(t)) {
          hull.addInterval(unit, t);
        }
      }
    }
  }

  private void addInterval(TwoWayUnit connection, int t) {
    int exporting = linear.variable(0, 1);
    int imported = copy.nodeOf(connection.flows().out[t]);
    int exported = copy.nodeOf(connection.flows().in[t]);
    atMost(imported, linear.max(imported), -linear.max(imported), exporting);
    atMost(exported, 0, linear.max(exported), exporting);
    int row = atMost(exported, 0, -dispatch.problem.series().load().get(t), exporting);
    linear.coefficient(row, copy.nodeOf(dispatch.grid.balance().unserved(t)), -1);
    for (UnitModel unit : dispatch.units) {
      if (unit != connection && unit.power().length > 0) {
        addGiven(row, unit, t, exporting);
      }
    }
  }

  private void addGiven(int exportRow, UnitModel unit, int t, int exporting) {
    int power = copy.nodeOf(unit.power()[t]);
    double minMw = linear.min(power);
    double maxMw = linear.max(power);
    if (minMw == maxMw) {
      linear.coefficient(exportRow, exporting, -maxMw);
      return;
    }
    int given = linear.variable(Math.min(0, minMw), Math.max(0, maxMw), linear.scale(power));
    linear.coefficient(exportRow, given, -1);
    if (maxMw != 0) {
      atMost(given, 0, maxMw, exporting);
    }
    linear.coefficient(atMost(given, -minMw, minMw, exporting), power, -1);
    if (unit instanceof TwoWayUnit twoWay && twoWay.flows().isChoice(t)) {
      linear.coefficient(atMost(given, 0, 0, exporting), copy.nodeOf(twoWay.flows().out[t]), -1);
    }
  }

  /** variable ≤ mw + mwPerShare · y. If those stand for no limit, the row holds nothing back. */
  private int atMost(int variable, double mw, double mwPerShare, int exporting) {
    boolean limits = Math.abs(mwPerShare) <= WIDEST * dispatch.size.mw();
    int row = linear.row(Double.NEGATIVE_INFINITY, limits ? mw : Double.POSITIVE_INFINITY);
    linear.coefficient(row, variable, 1);
    linear.coefficient(row, exporting, limits ? -mwPerShare : 0);
    return row;
  }
}
