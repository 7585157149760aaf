package dev.rampline.model.kinds;

import dev.rampline.model.Budget;
import dev.rampline.model.internal.Frozen;
import java.util.Map;

/** What a schedule has gained since its first release, as {@link UnitExtras} is for a unit. */
public record ScheduleExtras(Map<String, Budget.Use> budgets) {
  public static final ScheduleExtras NONE = new ScheduleExtras(Map.of());

  public ScheduleExtras {
    budgets = Frozen.map(budgets);
  }
}
