package dev.rampline.app.print;

import dev.rampline.model.Case;
import java.util.List;

/**
 * What people are told of a budget.
 *
 * @param measure MWh, or the case's unit of emission
 */
public record BudgetCap(String id, String measure, double max) {
  public static List<BudgetCap> allOf(Case system) {
    return system.budgets().stream()
        .map(budget -> new BudgetCap(budget.id(), budget.measure(system), budget.max()))
        .toList();
  }
}
