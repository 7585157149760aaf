package dev.rampline.model.kinds;

import dev.rampline.model.Budget;
import dev.rampline.model.internal.Frozen;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How a problem's intervals fall into the cycles that budgets belong to. Each cycle starts afresh.
 *
 * @param cycles in order, from the first interval to the last
 * @param spent by budget id, what the first cycle used before the first interval
 */
public record BudgetCycles(List<Cycle> cycles, Map<String, Double> spent) {
  public BudgetCycles {
    cycles = List.copyOf(cycles);
    spent = Frozen.map(spent);
  }

  /**
   * Some intervals under one cap.
   *
   * @param end the interval after its last
   * @param share the part of each budget that it gets: below 1 if it is only part of a cycle
   */
  public record Cycle(int end, double share) {}

  /** One budget in one cycle, which is the intervals from {@code from} up to {@code to}. */
  public record Allowance(Budget budget, int from, int to, double cap, double spent) {
    /** What those intervals may use. An overrun before them is no fault of theirs. */
    public double left() {
      return Math.max(0, cap - spent);
    }
  }

  /** Whole budgets for cycles that end with these intervals, and for whatever follows the last. */
  public static BudgetCycles endingAt(List<Integer> lastIntervals, int length) {
    IntStream ends =
        IntStream.concat(lastIntervals.stream().mapToInt(t -> t + 1), IntStream.of(length));
    return new BudgetCycles(
        ends.distinct().sorted().mapToObj(end -> new Cycle(end, 1)).toList(), Map.of());
  }

  /** By budget, and then by cycle. */
  public List<Allowance> allowances(List<Budget> budgets) {
    List<Allowance> allowances = new ArrayList<>();
    for (Budget budget : budgets) {
      int from = 0;
      for (Cycle cycle : cycles) {
        double before = from == 0 ? spent.getOrDefault(budget.id(), 0.0) : 0;
        allowances.add(new Allowance(budget, from, cycle.end, cycle.share * budget.max(), before));
        from = cycle.end;
      }
    }
    return allowances;
  }
}
