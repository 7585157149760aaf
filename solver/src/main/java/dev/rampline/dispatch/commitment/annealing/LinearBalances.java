package dev.rampline.dispatch.commitment.annealing;

import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.context.Slacks;
import dev.rampline.dispatch.formulation.Grid;
import dev.rampline.dispatch.formulation.Headroom;
import dev.rampline.dispatch.formulation.HeatProducer;
import dev.rampline.dispatch.formulation.ReserveHolder;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.numerics.Linearisation;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The balances of power, heat and reserve in a linear program, fed by every unit that is no
 * machine.
 */
final class LinearBalances {
  /** By interval. Heat and reserve have none unless the problem asks for them. */
  final int[] powerRows;

  final int[] heatRows;
  final int[] reserveRows;

  /** By budget and cycle, the row to which the machines add their use. */
  final int[] budgetRows;

  /** By interval, the variables of all that can fall short. */
  final List<List<Integer>> shortfalls = new ArrayList<>();

  private final Surroundings around;
  private final int[] reserveNeeds;

  LinearBalances(Program program, Surroundings around) {
    this.around = around;
    DispatchProgram dispatch = around.dispatch;
    powerRows = new int[around.length];
    heatRows = new int[dispatch.heat.exists() ? around.length : 0];
    reserveRows = new int[dispatch.reserve.exists() ? around.length : 0];
    reserveNeeds = new int[reserveRows.length];
    for (int t = 0; t < around.length; t++) {
      shortfalls.add(new ArrayList<>());
      powerRows[t] = balance(program, t, around.servedBy(unit -> true, t));
    }
    Arrays.setAll(heatRows, t -> balance(program, t, dispatch.heat.demandMwth(t)));
    Arrays.setAll(reserveRows, t -> reserve(program, t));
    Linearisation copy = dispatch.withoutGenerators(around.guide, program);
    for (int i = around.machines.size(); i < dispatch.units.size(); i++) {
      connect(program, i, copy);
    }
    budgetRows = new int[dispatch.budgets.rows.size()];
    for (int k = 0; k < budgetRows.length; k++) {
      budgetRows[k] = program.row(0, 0);
      program.coefficient(
          budgetRows[k], copy.nodeOf(dispatch.budgets.rows.get(k).byGenerators), -1);
    }
  }

  private int balance(Program program, int t, double demand) {
    int row = program.row(demand, demand);
    addShortfall(program, t, row, 1, around.unservedCost);
    addShortfall(program, t, row, -1, around.unservedCost);
    return row;
  }

  private int reserve(Program program, int t) {
    int row = program.row(0, Double.POSITIVE_INFINITY);
    double mostMw = around.coversLargestUnit ? Double.POSITIVE_INFINITY : around.reserveMw[t];
    reserveNeeds[t] = program.variable(around.reserveMw[t], mostMw, around.dispatch.size.mw());
    program.coefficient(row, reserveNeeds[t], -1);
    addShortfall(program, t, row, 1, around.shortfallCost);
    return row;
  }

  private void addShortfall(Program program, int t, int row, double sign, double price) {
    program.weigh(around.share[t], row);
    shortfalls.get(t).add(Slacks.priced(program, row, sign, price, around.dispatch.size.mw()));
  }

  /** A new row that holds the need for reserve, from which a machine's ceiling is to be taken. */
  int coverRow(Program program, int t) {
    int row = program.row(0, Double.POSITIVE_INFINITY);
    program.coefficient(row, reserveNeeds[t], 1);
    return row;
  }

  private void connect(Program program, int index, Linearisation copy) {
    UnitModel unit = around.dispatch.units.get(index);
    Grid grid = around.dispatch.grid;
    Headroom room = unit instanceof ReserveHolder holder ? holder.headroom() : null;
    for (int t = 0; t < unit.power().length; t++) {
      int power = copy.nodeOf(unit.power()[t]);
      program.coefficient(powerRows[t], power, grid.delivery(around.guide, index, t));
      program.setCost(power, program.cost(power) - grid.priceOffset(around.guide, index, t));
      if (room != null && room.holds(t)) {
        program.coefficient(reserveRows[t], copy.nodeOf(room.ceiling(t)), 1);
        program.coefficient(reserveRows[t], power, -1);
      }
    }
    for (int t = 0; unit instanceof HeatProducer producer && t < heatRows.length; t++) {
      program.coefficient(heatRows[t], copy.nodeOf(producer.heat()[t]), 1);
    }
  }
}
