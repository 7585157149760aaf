package dev.rampline.dispatch.grid.ac;

import static dev.rampline.dispatch.grid.ac.BusNodes.NONE;

import dev.rampline.dispatch.grid.ac.BranchTerm.Terminal;
import dev.rampline.evaluation.ac.AcGrid;
import dev.rampline.evaluation.ac.PowerFlow;
import dev.rampline.model.Network;
import dev.rampline.model.Range;
import dev.rampline.numerics.Program;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The branches and shunts of one interval, with a variable for each tap and compensator. */
final class Circuit {
  private final Program program;
  private final AcGrid grid;
  private final int[] taps;
  private final int[] compensators;

  Circuit(Program program, AcGrid grid) {
    this.program = program;
    this.grid = grid;
    taps = new int[grid.branchCount()];
    for (int branch = 0; branch < taps.length; branch++) {
      Range range = grid.branch(branch).tapRange();
      taps[branch] = range == null ? NONE : program.variable(range.min(), range.max());
    }
    compensators = new int[grid.compensatorCount()];
    Arrays.setAll(
        compensators,
        k -> program.variable(grid.compensator(k).minMvar(), grid.compensator(k).maxMvar()));
  }

  /**
   * Adds what the branches and shunts draw to the rows of the given buses.
   *
   * @param loadingRow makes the row that limits one end of a branch, or gives {@link BusNodes#NONE}
   * @param lossCurvatureWeight see {@link SharedLoad#lossCurvatureWeight}
   */
  void connect(
      BusNodes[] buses,
      IntUnaryOperator loadingRow,
      ToDoubleFunction<double[]> lossCurvatureWeight) {
    for (int branch = 0; branch < taps.length; branch++) {
      Terminal from = new Terminal(buses[grid.from(branch)], loadingRow.applyAsInt(branch));
      Terminal to = new Terminal(buses[grid.to(branch)], loadingRow.applyAsInt(branch));
      program.add(new BranchTerm(grid, branch, from, to, taps[branch], lossCurvatureWeight));
    }
    for (int i = 0; i < buses.length; i++) {
      Network.Bus bus = grid.bus(i);
      pairRows(buses[i]);
      addShunt(buses[i].activeRow(), buses[i], -bus.shuntMw(), NONE);
      addShunt(buses[i].reactiveRow(), buses[i], bus.shuntMvar(), NONE);
    }
    for (int k = 0; k < compensators.length; k++) {
      BusNodes bus = buses[grid.busOfCompensator(k)];
      addShunt(bus.reactiveRow(), bus, 0, compensators[k]);
    }
  }

  void copyFrom(PowerFlow flow, double[] x) {
    for (int branch = 0; branch < taps.length; branch++) {
      if (taps[branch] != NONE) {
        x[taps[branch]] = flow.tap(branch);
      }
    }
    for (int k = 0; k < compensators.length; k++) {
      x[compensators[k]] = flow.compensatorMvar(k);
    }
  }

  /** Sets a power flow's taps and compensators, within their ranges however poor {@code x} is. */
  void copyTo(PowerFlow flow, double[] x) {
    for (int branch = 0; branch < taps.length; branch++) {
      if (taps[branch] != NONE) {
        flow.setTap(branch, withinBounds(taps[branch], x));
      }
    }
    for (int k = 0; k < compensators.length; k++) {
      flow.setCompensatorMvar(k, withinBounds(compensators[k], x));
    }
  }

  private double withinBounds(int variable, double[] x) {
    return Math.max(program.min(variable), Math.min(program.max(variable), x[variable]));
  }

  /** As in a power flow, the active balance sets a free angle and the reactive one a voltage. */
  private void pairRows(BusNodes bus) {
    if (bus.hasRows() && isFree(bus.angle())) {
      program.pair(bus.activeRow(), bus.angle());
    }
    if (bus.hasRows() && isFree(bus.magnitude())) {
      program.pair(bus.reactiveRow(), bus.magnitude());
    }
  }

  private boolean isFree(int variable) {
    return program.min(variable) < program.max(variable);
  }

  private void addShunt(int row, BusNodes bus, double fixed, int setting) {
    if (bus.hasRows() && (fixed != 0 || setting != NONE)) {
      program.add(new ShuntTerm(row, bus.magnitude(), fixed, setting));
    }
  }
}
