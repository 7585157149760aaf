package dev.rampline.heuristics.encoding;

import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.List;

/** Meets heat demand with a slack unit; what that one cannot take passes to the next. */
final class HeatBalance {
  private final double[] demandMwth;
  private final HeatSource[] slackOrder;
  private final double[] unservedMwth;
  private final double closedMwth;

  /** With no demand series, heat is not balanced. */
  HeatBalance(List<Double> demand, List<HeatSource> slackOrder, double closedMwth) {
    demandMwth = demand.stream().mapToDouble(Double::doubleValue).toArray();
    this.slackOrder = slackOrder.toArray(HeatSource[]::new);
    unservedMwth = new double[demandMwth.length];
    this.closedMwth = closedMwth;
  }

  void close(int t, Totals totals) {
    if (demandMwth.length == 0) {
      return;
    }
    double deficit = demandMwth[t];
    for (HeatSource source : slackOrder) {
      deficit -= source.mwth(t);
    }
    for (int i = 0; i < slackOrder.length && Math.abs(deficit) >= closedMwth; i++) {
      deficit -= slackOrder[i].shiftMwth(t, deficit);
    }
    unservedMwth[t] = Math.abs(deficit) < closedMwth ? 0 : deficit;
    totals.breach(Math.abs(deficit));
  }

  void describe(int t, IntervalDraft draft) {
    if (demandMwth.length > 0) {
      draft
          .set(Figure.UNSERVED_MWTH, Math.max(0, unservedMwth[t]))
          .set(Figure.SURPLUS_MWTH, Math.max(0, -unservedMwth[t]));
    }
  }
}
