package dev.rampline.app.replay;

import dev.rampline.app.print.BudgetStanding;
import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import java.util.HashMap;
import java.util.Map;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** The shadow prices that a replay's rounds gave each budget. */
final class BudgetPrices {
  private final Map<String, DescriptiveStatistics> byBudget = new HashMap<>();

  void add(Map<String, Budget.Use> round) {
    round.forEach(
        (id, use) -> {
          Double price = use.price();
          if (price != null) {
            byBudget.computeIfAbsent(id, unseen -> new DescriptiveStatistics()).addValue(price);
          }
        });
  }

  /**
   * With the median price, since a cycle's last rounds have little to choose and give extreme ones.
   */
  BudgetStanding standing(BudgetAccount account, Case system) {
    Budget budget = account.budget();
    DescriptiveStatistics prices = byBudget.get(budget.id());
    return new BudgetStanding(
        budget.id(),
        budget.measure(system),
        account.used(),
        account.cap(),
        prices == null ? null : prices.getPercentile(50));
  }
}
