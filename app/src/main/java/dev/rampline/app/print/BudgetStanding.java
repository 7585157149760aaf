package dev.rampline.app.print;

import dev.rampline.model.Budget;
import dev.rampline.model.internal.PowerScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How much of a budget is used.
 *
 * @param measure MWh, or the case's unit of emission
 * @param price the fall of the objective for one more of that; null if it is not known
 */
public record BudgetStanding(
    String id, String measure, double used, double cap, @Nullable Double price) {
  /** For those of the budgets that {@code uses} has. */
  public static List<BudgetStanding> allOf(List<BudgetCap> budgets, Map<String, Budget.Use> uses) {
    List<BudgetStanding> standings = new ArrayList<>();
    for (BudgetCap budget : budgets) {
      Budget.Use use = uses.get(budget.id());
      if (use != null) {
        standings.add(
            new BudgetStanding(
                budget.id(), budget.measure(), use.used(), budget.max(), use.price()));
      }
    }
    return standings;
  }

  /**
   * A line of a table of totals, such as "budget co2, 90.00, of 100.00 t; shadow price 12.00 per
   * t".
   */
  public List<String> cells() {
    double size = Math.max(used, cap);
    boolean isEnergy = PowerScale.appliesTo(measure);
    PowerFormat energy = PowerFormat.upTo(size, 2);
    DoubleFunction<String> amount = isEnergy ? energy::format : Digits.ofTotal(size)::format;
    return List.of(
        "budget " + id,
        amount.apply(used),
        "of "
            + amount.apply(cap)
            + " "
            + (isEnergy ? energy.measure(measure) : measure)
            + (price == null
                ? ""
                : "; shadow price " + ShownPrice.text(price) + " per " + measure));
  }
}
