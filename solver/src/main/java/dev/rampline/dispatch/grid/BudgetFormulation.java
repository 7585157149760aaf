package dev.rampline.dispatch.grid;

import static java.util.Objects.requireNonNull;

import dev.rampline.dispatch.context.Charges;
import dev.rampline.dispatch.context.ProgramContext;
import dev.rampline.dispatch.formulation.BudgetSpender;
import dev.rampline.dispatch.formulation.Formulation;
import dev.rampline.dispatch.formulation.UnitModel;
import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.Unit;
import dev.rampline.numerics.Point;
import dev.rampline.numerics.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Keeps the budgets. Each has a {@link BudgetRow}, and a price that is fixed before the program is
 * built and is part of the units' costs. The price changes no optimum, as it is refunded. But the
 * search and the bound see one unit and interval at a time, and the price is how they learn of the
 * budget.
 */
public final class BudgetFormulation implements Formulation {
  /** For each of {@code Problem.allowances()}. */
  public final List<BudgetRow> rows = new ArrayList<>();

  private final ProgramContext context;
  private final Program program;

  private final Map<Place, PositivePower> positive = new HashMap<>();

  private record Place(int unit, int t) {}

  /** A variable that is at least 0 and at least a unit's power, and the row that makes it so. */
  private static final class PositivePower {
    final int variable;
    final int row;
    double price;

    PositivePower(ProgramContext context, int power) {
      Program program = context.program();
      variable = program.variable(0, Double.POSITIVE_INFINITY, program.scale(power));
      row = program.row(0, Double.POSITIVE_INFINITY);
      program.weigh(program.weight(power), variable, row);
      program.coefficient(row, variable, 1);
      program.coefficient(row, power, -1);
    }
  }

  public BudgetFormulation(ProgramContext context, List<UnitModel> units) {
    this.context = context;
    program = context.program();
    Case system = context.problem().system();
    Map<String, Integer> indices = new HashMap<>();
    for (int i = 0; i < units.size() && !system.budgets().isEmpty(); i++) {
      indices.put(units.get(i).unit().id(), i);
    }
    int budgetsPerUnit = mostBudgetsOnOneUnit(system);
    for (int k = 0; k < context.charges().allowances.size(); k++) {
      BudgetRow row = new BudgetRow(context, k, budgetsPerUnit);
      rows.add(row);
      for (Unit member : row.allowance.budget().members(system)) {
        int index = requireNonNull(indices.get(member.id()));
        if (Charges.isInRunningCost(row.allowance.budget(), member)) {
          countRunning(row, units.get(index));
        } else {
          countPositive(row, index, units.get(index));
        }
      }
    }
  }

  private static int mostBudgetsOnOneUnit(Case system) {
    Map<String, Integer> counts = new HashMap<>();
    system
        .budgets()
        .forEach(
            budget ->
                budget.members(system).forEach(unit -> counts.merge(unit.id(), 1, Integer::sum)));
    return counts.values().stream().reduce(1, Math::max);
  }

  private void countRunning(BudgetRow budget, UnitModel unit) {
    Emission curve = BudgetRules.curve(budget.allowance.budget(), unit.unit());
    int row = budget.generatorsRow;
    double given = program.min(row);
    for (int t = budget.allowance.from(); t < budget.allowance.to(); t++) {
      given -= ((BudgetSpender) unit).spend(row, t, curve, budget.factor(t));
    }
    program.setBounds(row, given, given);
  }

  private void countPositive(BudgetRow budget, int index, UnitModel unit) {
    double perMwh = BudgetRules.curve(budget.allowance.budget(), unit.unit()).linear();
    for (int t = budget.allowance.from(); t < budget.allowance.to(); t++) {
      int power = unit.power()[t];
      if (perMwh > 0 && program.max(power) > 0) {
        PositivePower part =
            positive.computeIfAbsent(
                new Place(index, t), place -> new PositivePower(context, power));
        part.price += budget.price() * perMwh;
        program.setCost(part.variable, part.price);
        program.coefficient(budget.row, part.variable, budget.factor(t) * perMwh);
      }
    }
  }

  /** What budgets add to a unit's price of power, where they are not in its running cost. */
  public double powerPrice(Point point, int unit, int t) {
    PositivePower part = positive.isEmpty() ? null : positive.get(new Place(unit, t));
    return part == null ? 0 : -Math.max(0, Math.min(part.price, point.multipliers()[part.row]));
  }

  /** The prices that the program was built with. */
  public List<Double> prices() {
    return rows.stream().map(BudgetRow::price).toList();
  }

  /**
   * The prices by a point's multipliers. One that is below {@code noise} per MWh is 0, and so are
   * all if it is no solution.
   */
  public List<Double> pricesAt(Point point, double noise) {
    return rows.stream().map(row -> point.converged() ? row.priceAt(point, noise) : 0).toList();
  }

  /** By budget id, the price in its first cycle. */
  public Map<String, Double> reportedPrices(Point point, double noise) {
    double toleranceMw = context.extent().size().tolerance();
    return rows.stream()
        .filter(row -> row.allowance.from() == 0)
        .collect(
            Collectors.toMap(
                row -> row.allowance.budget().id(),
                row -> row.reportedPrice(point, noise, toleranceMw)));
  }

  /** The budgets' part of the Lagrangian bound. */
  public double leastNetCost() {
    return -rows.stream().mapToDouble(BudgetRow::mostRefund).sum();
  }

  @Override
  public boolean isRelaxed() {
    return false;
  }

  @Override
  public double nonlinearCost(double[] x) {
    return -rows.stream().mapToDouble(BudgetRow::refund).sum();
  }
}
