package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.OperatingPoint;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.support.Polyline;
import dev.rampline.model.Emission;
import dev.rampline.numerics.DualSimplex;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A machine's power in one interval, as a sum of columns of a linear program. */
final class LinearOutput {
  private static final int NO_ROW = -1;

  private final Polyline costs;
  private final int[] columns;
  private final double[] mw;
  private final double[] mwth;

  /** For a CHP unit, the rows of its columns' total and of its power. */
  private final int totalRow;

  private final int powerRow;

  /**
   * A thermal unit has a column for being on and one for each segment of its cost. A CHP unit is a
   * mix of operating points. Both begin off.
   */
  LinearOutput(Program program, Surroundings around, int machine, int t) {
    costs = around.costs(machine, t);
    boolean mixed = around.machines.get(machine).makesHeat();
    List<OperatingPoint> steps =
        mixed ? around.machines.get(machine).operatingPoints(t) : segments();
    columns = new int[steps.size()];
    mw = steps.stream().mapToDouble(OperatingPoint::mw).toArray();
    mwth = steps.stream().mapToDouble(OperatingPoint::mwth).toArray();
    for (int k = 0; k < columns.length; k++) {
      columns[k] = program.variable(0, mixed ? 1 : 0, 1);
      program.weigh(around.share[t], columns[k]);
      program.setCost(columns[k], steps.get(k).cost() - around.offset[machine][t] * mw[k]);
    }
    totalRow = mixed ? program.row(0, 0) : NO_ROW;
    powerRow = mixed ? program.row(0, 0) : NO_ROW;
    if (mixed) {
      Arrays.stream(columns).forEach(column -> program.coefficient(totalRow, column, 1));
      addPower(program, powerRow, 1);
    }
  }

  private List<OperatingPoint> segments() {
    List<OperatingPoint> steps =
        new ArrayList<>(List.of(new OperatingPoint(costs.x(0), 0, costs.y(0))));
    for (int k = 0; k < costs.segments(); k++) {
      steps.add(new OperatingPoint(costs.x(k + 1) - costs.x(k), 0, costs.y(k + 1) - costs.y(k)));
    }
    return steps;
  }

  void addPower(Program program, int row, double factor) {
    add(program, row, mw, factor);
  }

  void addHeat(Program program, int row) {
    add(program, row, mwth, 1);
  }

  /** Adds what it uses of a budget. */
  void addUse(Program program, int row, Emission curve, double factor) {
    double[] use = new double[columns.length];
    Arrays.setAll(
        use,
        k ->
            totalRow != NO_ROW || k == 0
                ? curve.at(mw[k])
                : curve.at(costs.x(k)) - curve.at(costs.x(k - 1)));
    add(program, row, use, factor);
  }

  private void add(Program program, int row, double[] amounts, double factor) {
    for (int k = 0; k < columns.length; k++) {
      if (amounts[k] != 0) {
        program.coefficient(row, columns[k], factor * amounts[k]);
      }
    }
  }

  /** The limits are 0 for a machine that is off. */
  void limit(DualSimplex simplex, boolean on, double floorMw, double capMw) {
    double running = on ? 1 : 0;
    if (totalRow != NO_ROW) {
      simplex.setBounds(totalRow, running, running);
      simplex.setBounds(powerRow, floorMw, capMw);
      return;
    }
    simplex.setBounds(columns[0], running, running);
    for (int k = 1; k < columns.length; k++) {
      simplex.setBounds(columns[k], running * filled(k, floorMw), running * filled(k, capMw));
    }
  }

  private double filled(int column, double outputMw) {
    double share = (outputMw - costs.x(column - 1)) / mw[column];
    return share > 1 ? 1 : share > 0 ? share : 0;
  }
}
