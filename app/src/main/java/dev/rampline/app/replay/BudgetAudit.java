package dev.rampline.app.replay;

import dev.rampline.evaluation.BudgetRules;
import dev.rampline.model.Budget;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Shortfall;
import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.model.kinds.SystemSize;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds up the use of one budget, and holds each cycle to its cap. A cycle may span an audit's
 * blocks.
 */
final class BudgetAudit {
  private final Budget budget;
  private final List<BudgetCycles.Cycle> cycles;
  private final boolean keepsProgress;
  private final double rounding;
  private final List<BudgetAccount.Progress> progress = new ArrayList<>();
  private final List<Shortfall> overruns = new ArrayList<>();
  private int cycle;
  private int added;
  private double usedInCycle;
  private double used;

  BudgetAudit(Budget budget, Simulation simulation, SystemSize size, boolean keepsProgress) {
    this.budget = budget;
    this.keepsProgress = keepsProgress;
    cycles = simulation.budgetCycles();
    rounding = BudgetRules.mostPerMwh(budget, simulation.system()) * size.tolerance();
  }

  /** Takes the run's next interval, which is interval {@code t} of a block's problem. */
  void add(Problem block, int t, Interval decided) {
    double use = block.hours(t) * BudgetRules.usePerHour(budget, block, t, decided);
    double cap = cycles.get(cycle).share() * budget.max();
    used += use;
    usedInCycle += use;
    added++;
    if (keepsProgress) {
      progress.add(new BudgetAccount.Progress(usedInCycle, cap));
    }
    if (added == cycles.get(cycle).end()) {
      if (usedInCycle - cap > rounding + BudgetRules.RELATIVE_TOLERANCE * cap) {
        overruns.add(new Shortfall(added, budget.id(), BudgetRules.EXCEEDED, usedInCycle - cap));
      }
      usedInCycle = 0;
      cycle++;
    }
  }

  /** Each at the last interval of its cycle. */
  List<Shortfall> overruns() {
    return List.copyOf(overruns);
  }

  BudgetAccount account() {
    double shares = cycles.stream().mapToDouble(BudgetCycles.Cycle::share).sum();
    return new BudgetAccount(budget, used, shares * budget.max(), List.copyOf(progress));
  }
}
