package dev.rampline.app.replay;

import dev.rampline.model.kinds.BudgetCycles;
import dev.rampline.rolling.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The cycles that a replay runs through. As in service, part of a cycle gets that part of a budget.
 */
final class SpanCycles {
  private SpanCycles() {}

  static List<BudgetCycles.Cycle> of(Span span, Timeline timeline) {
    List<BudgetCycles.Cycle> cycles = new ArrayList<>();
    int from = 0;
    while (from < span.length()) {
      Instant start = timeline.cycleFloor(span.startOf(from), span.start());
      int next = from + 1;
      while (timeline.cycleFloor(span.startOf(next), span.start()).equals(start)) {
        next++;
      }
      long whole = Duration.between(start, span.startOf(next)).dividedBy(span.step());
      int end = Math.min(next, span.length());
      cycles.add(new BudgetCycles.Cycle(end, (double) (end - from) / whole));
      from = end;
    }
    return cycles;
  }
}
