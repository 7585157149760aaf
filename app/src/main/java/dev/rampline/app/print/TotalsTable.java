package dev.rampline.app.print;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.ReserveRules;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.internal.PowerScale;
import dev.rampline.model.kinds.SystemSize;
import java.util.List;
import java.util.Map;

/** The totals that {@code solve} and {@code check} print. */
public final class TotalsTable {
  private TotalsTable() {}

  /** With a line for each budget in {@code budgets}. */
  public static TextTable of(
      Problem problem,
      List<Interval> plan,
      Evaluation evaluation,
      Map<String, Budget.Use> budgets) {
    Case system = problem.system();
    TextTable table = new TextTable().withTextColumn(2);
    table.add("objective", precise(evaluation.objective()), system.objective().toString());
    Digits money = Digits.ofTotal(evaluation.cost());
    table.add("cost", money.format(evaluation.cost()));
    if (evaluation.costByKind().size() > 1) {
      evaluation.costByKind().forEach((kind, cost) -> table.add("  " + kind, money.format(cost)));
    }
    if (!Switching.units(system).isEmpty()) {
      table.add(Starts.of(problem, plan).cells());
    }
    if (!system.connections().isEmpty()) {
      TradeTotals.of(problem, plan).lines(evaluation.cost()).forEach(table::add);
    }
    double worthLeft = WorthLeft.of(problem, plan, evaluation);
    if (worthLeft != 0) {
      table.add(WorthLeft.cells(worthLeft));
    }
    PowerScale scale = PowerScale.of(SystemSize.of(system).mw());
    String energy = scale.measure("MWh");
    addNonZero(table, "emission", evaluation.emission(), system.emissionUnit());
    addNonZero(table, "loss", scale.convert(evaluation.lossMwh()), energy);
    addNonZero(table, "voltage deviation", evaluation.voltageDeviation(), "p.u.");
    addNonZero(table, "L-index", evaluation.lIndex(), "");
    addNonZero(table, "unserved or surplus", scale.convert(evaluation.imbalanceMwh()), energy);
    double missingMwh = system.hours() * plan.stream().mapToDouble(Interval::reserveShortMw).sum();
    addNonZero(table, ReserveRules.MISSING, scale.convert(missingMwh), energy);
    BudgetStanding.allOf(BudgetCap.allOf(system), budgets)
        .forEach(budget -> table.add(budget.cells()));
    return table;
  }

  /** A total, to the digits that its own size calls for. */
  public static String precise(double value) {
    return Digits.ofTotal(value).format(value);
  }

  private static void addNonZero(TextTable table, String name, double value, String measure) {
    if (value != 0) {
      table.add(name, precise(value), measure);
    }
  }
}
