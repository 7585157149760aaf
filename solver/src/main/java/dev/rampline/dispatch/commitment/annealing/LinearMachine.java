package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Machine;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.context.Charges;
import dev.rampline.dispatch.grid.BudgetRow;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.Budget;
import dev.rampline.model.Emission;
import dev.rampline.numerics.DualSimplex;
import dev.rampline.numerics.Program;
import java.util.Arrays;

/**
 * One machine in a linear program: its outputs, ramp limits and reserve, whose bounds follow its
 * runs.
 */
final class LinearMachine {
  private static final int NONE = -1;

  private final Machine machine;
  private final LinearOutput[] outputs;

  /** By interval: power plus reserve, and the rows that keep that and power within a ramp. */
  private final int[] ceilings;

  private final int[] ceilingRows;
  private final int[] rampRows;

  /** More than output can change by, even from a standstill. */
  private final double spanMw;

  LinearMachine(Program program, Surroundings around, int index, LinearBalances balances) {
    machine = around.machines.get(index);
    spanMw = Math.abs(machine.minMw) + Math.abs(machine.maxMw);
    outputs = new LinearOutput[around.length];
    ceilings = new int[around.length];
    Arrays.fill(ceilings, NONE);
    ceilingRows = ceilings.clone();
    rampRows = ceilings.clone();
    for (int t = 0; t < outputs.length; t++) {
      outputs[t] = new LinearOutput(program, around, index, t);
      outputs[t].addPower(program, balances.powerRows[t], around.delivery[index][t]);
      if (balances.heatRows.length > 0) {
        outputs[t].addHeat(program, balances.heatRows[t]);
      }
      if (t > 0 && machine.isSlow()) {
        rampRows[t] = program.row(-spanMw, spanMw);
        outputs[t].addPower(program, rampRows[t], 1);
        outputs[t - 1].addPower(program, rampRows[t], -1);
      }
      if (machine.maxReserveMw > 0 && spanMw > 0) {
        addReserve(program, t, balances.reserveRows[t]);
      }
      if (around.coversLargestUnit) {
        addCover(program, t, balances.coverRow(program, t));
      }
    }
    for (int k = 0; k < balances.budgetRows.length; k++) {
      addUse(program, balances.budgetRows[k], around.dispatch.budgets.rows.get(k));
    }
  }

  private void addUse(Program program, int row, BudgetRow budgetRow) {
    Budget budget = budgetRow.allowance.budget();
    if (budget.covers(machine.unit) && Charges.isInRunningCost(budget, machine.unit)) {
      Emission curve = BudgetRules.curve(budget, machine.unit);
      for (int t = budgetRow.allowance.from(); t < budgetRow.allowance.to(); t++) {
        outputs[t].addUse(program, row, curve, budgetRow.factor(t));
      }
    }
  }

  private void addReserve(Program program, int t, int reserveRow) {
    ceilings[t] = program.variable(0, 0, spanMw);
    program.coefficient(reserveRow, ceilings[t], 1);
    outputs[t].addPower(program, reserveRow, -1);
    if (machine.hasCappedReserve()) {
      outputs[t].addPower(program, ceilingRow(program, t, machine.maxReserveMw), -1);
    }
    if (rampRows[t] != NONE) {
      ceilingRows[t] = ceilingRow(program, t, spanMw);
      outputs[t - 1].addPower(program, ceilingRows[t], -1);
    }
  }

  private int ceilingRow(Program program, int t, double maxMw) {
    int row = program.row(-spanMw, maxMw);
    program.coefficient(row, ceilings[t], 1);
    return row;
  }

  private void addCover(Program program, int t, int row) {
    if (ceilings[t] == NONE) {
      outputs[t].addPower(program, row, -1);
    } else {
      program.coefficient(row, ceilings[t], -1);
    }
  }

  void change(DualSimplex simplex, Runs from, Runs to) {
    machine.visitChanges(from, to, (t, start, stop) -> limit(simplex, t, start, stop));
  }

  private void limit(DualSimplex simplex, int t, int start, int stop) {
    boolean on = start >= 0;
    boolean linked = on && t > start;
    double floorMw = on ? machine.floorMw(start, t) : 0;
    outputs[t].limit(simplex, on, floorMw, on ? machine.capMw(start, stop, t) : 0);
    if (rampRows[t] != NONE) {
      simplex.setBounds(
          rampRows[t], linked ? -machine.downMw : -spanMw, linked ? machine.upMw : spanMw);
    }
    if (ceilingRows[t] != NONE) {
      simplex.setBounds(ceilingRows[t], -spanMw, linked ? machine.upMw : spanMw);
    }
    if (ceilings[t] != NONE) {
      double topMw = on ? machine.topMw(start, stop, t) : 0;
      boolean fixed = ceilingRows[t] == NONE && !machine.hasCappedReserve();
      simplex.setBounds(ceilings[t], fixed ? topMw : floorMw, topMw);
    }
  }
}
