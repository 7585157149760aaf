package dev.rampline.app.print;

import dev.rampline.evaluation.CommitmentLimits;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import java.util.List;

/** How many starts a run of decisions has, and their part of its cost. */
public record Starts(int count, double cost) {
  public static final Starts NONE = new Starts(0, 0);

  public static Starts of(Problem problem, List<Interval> plan) {
    int count = 0;
    double cost = 0;
    for (Generator unit : Switching.units(problem.system())) {
      CommitmentLimits limits = CommitmentLimits.of(problem, unit);
      boolean wasOn = limits.initiallyOn();
      int since = CommitmentLimits.BEFORE;
      for (int t = 0; t < plan.size(); t++) {
        boolean on = !limits.isOut(t) && Switching.isOn(unit, plan, t);
        if (on && !wasOn) {
          count++;
          cost += limits.startCost(since, t);
        }
        since = on == wasOn ? since : t;
        wasOn = on;
      }
    }
    return new Starts(count, cost);
  }

  public Starts plus(Starts other) {
    return new Starts(count + other.count, cost + other.cost);
  }

  /** A line of a table of totals. */
  public List<String> cells() {
    return List.of(
        "starts",
        Integer.toString(count),
        cost == 0 ? "" : "for " + TotalsTable.precise(cost) + " of the cost");
  }
}
