package dev.rampline.app.replay;

import dev.rampline.model.Budget;
import java.util.List;

/**
 * What a run of decisions used of one budget.
 *
 * @param cap that of all its cycles together
 * @param progress for each interval; empty unless intervals were asked for
 */
public record BudgetAccount(Budget budget, double used, double cap, List<Progress> progress) {
  /** What a cycle has used by the end of an interval, and the most that it may use. */
  public record Progress(double used, double cap) {}
}
