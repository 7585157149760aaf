package dev.rampline.app.print;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.model.Case;

/** The totals that {@code solve} and {@code check} print. */
public final class TotalsTable {
  private TotalsTable() {}

  public static TextTable of(Case system, Evaluation evaluation) {
    TextTable table = new TextTable().withTextColumn(2);
    table.add("objective", precise(evaluation.objective()), system.objective().toString());
    table.add("cost", precise(evaluation.cost()));
    if (evaluation.costByKind().size() > 1) {
      evaluation.costByKind().forEach((kind, cost) -> table.add("  " + kind, precise(cost)));
    }
    addNonZero(table, "emission", evaluation.emission(), system.emissionUnit());
    addNonZero(table, "loss", evaluation.lossMwh(), "MWh");
    addNonZero(table, "voltage deviation", evaluation.voltageDeviation(), "p.u.");
    addNonZero(table, "L-index", evaluation.lIndex(), "");
    addNonZero(table, "unserved or surplus", evaluation.imbalanceMwh(), "MWh");
    return table;
  }

  /** Cents, or six decimals for a figure as small as an emission in tonnes. */
  public static String precise(double value) {
    return TextTable.figure(value, value != 0 && Math.abs(value) < 10 ? 6 : 2);
  }

  private static void addNonZero(TextTable table, String name, double value, String measure) {
    if (value != 0) {
      table.add(name, precise(value), measure);
    }
  }
}
