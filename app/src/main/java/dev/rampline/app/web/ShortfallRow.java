package dev.rampline.app.web;

import dev.rampline.app.print.BudgetCap;
import dev.rampline.app.print.ShortfallAmount;
import dev.rampline.model.Shortfall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shortfall, as the pages list it.
 *
 * @param measure empty if it has none
 * @param cause empty if there is none to tell
 */
record ShortfallRow(
    int interval, @Nullable String unit, String what, double amount, String measure, String cause) {
  static ShortfallRow of(Shortfall lack, String cause, List<BudgetCap> budgets) {
    return new ShortfallRow(
        lack.interval(),
        lack.unit(),
        lack.what(),
        lack.amount(),
        ShortfallAmount.measure(lack, budgets),
        cause);
  }
}
