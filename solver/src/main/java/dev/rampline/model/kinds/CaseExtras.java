package dev.rampline.model.kinds;

import dev.rampline.model.Budget;
import dev.rampline.model.ReservePolicy;
import java.util.List;

/** What a case has gained since its first release, as {@link UnitExtras} is for a unit. */
public record CaseExtras(ReservePolicy reserve, List<Budget> budgets) {
  public static final CaseExtras NONE = new CaseExtras(ReservePolicy.DEFAULT, List.of());

  public CaseExtras {
    budgets = List.copyOf(budgets);
  }

  public CaseExtras withReserve(ReservePolicy value) {
    return new CaseExtras(value, budgets);
  }

  public CaseExtras withBudgets(List<Budget> value) {
    return new CaseExtras(reserve, value);
  }
}
