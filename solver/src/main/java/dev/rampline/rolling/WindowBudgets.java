package dev.rampline.rolling;

import static dev.rampline.model.internal.Times.earlier;
import static dev.rampline.model.internal.Times.later;

import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.internal.Times;
import dev.rampline.model.kinds.BudgetCycles;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a window may use of each budget. A cycle gets the share of a budget that the system's run
 * and the window cover of it, less what has been spent.
 */
record WindowBudgets(Case system, Timeline timeline, PlantState state, Window window) {
  BudgetCycles cycles() {
    if (system.budgets().isEmpty()) {
      return BudgetCycles.endingAt(window.cycleEnds(), window.length());
    }
    List<BudgetCycles.Cycle> cycles = new ArrayList<>();
    Instant stop = window.startOf(window.length());
    for (Instant start = cycleStart(); start.isBefore(stop); start = endOf(start)) {
      Instant end = earlier(endOf(start), stop);
      double hours = Times.hours(later(start, countedFrom()), end);
      cycles.add(new BudgetCycles.Cycle(window.intervalsBefore(end), hours / hoursOf(start)));
    }
    return new BudgetCycles(cycles, spent());
  }

  /**
   * By budget id. Where nothing is known, as before a budget was added, it is taken to have been
   * spent evenly, which leaves the rest of the cycle its share.
   */
  private Map<String, Double> spent() {
    Instant from = countedFrom();
    Spending known = state.spending().between(from, window.from());
    Map<String, Double> spent = new LinkedHashMap<>();
    for (Budget budget : system.budgets()) {
      double evenPerHour = budget.max() / hoursOf(cycleStart());
      double sum = 0;
      Instant reached = from;
      for (Spending.Stretch stretch : known.of(budget)) {
        sum += evenPerHour * Times.hours(reached, stretch.from()) + stretch.used();
        reached = stretch.to();
      }
      spent.put(budget.id(), sum + evenPerHour * Times.hours(reached, window.from()));
    }
    return spent;
  }

  /** A system that begins anew after long downtime still answers for what it spent before. */
  private Instant countedFrom() {
    Instant firstKnown = state.spending().between(cycleStart(), window.from()).start();
    return later(cycleStart(), earlier(state.since(), firstKnown));
  }

  private Instant cycleStart() {
    return timeline.cycleFloor(window.start(), state.since());
  }

  private Instant endOf(Instant cycleStart) {
    return timeline.cycleCeiling(timeline.plus(cycleStart, 1), state.since());
  }

  private double hoursOf(Instant cycleStart) {
    return Times.hours(cycleStart, endOf(cycleStart));
  }
}
