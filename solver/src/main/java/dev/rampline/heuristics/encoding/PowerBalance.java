package dev.rampline.heuristics.encoding;

import dev.rampline.model.quantities.Figure;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.List;

/**
 * Meets load and loss with a slack unit. What that one cannot take is shared among the units that
 * offer, then passes down the slack order, and is at last unserved or surplus.
 */
final class PowerBalance {
  private static final int MOST_PASSES = 20;

  /** The share of the load that is tried next when a network collapses. */
  private static final double AFTER_COLLAPSE = 0.75;

  private final double[] loadMw;
  private final double[][] outputsMw;
  private final Transmission transmission;
  private final Part[] slackOrder;
  private final double closedMw;
  private double unservedMw;

  PowerBalance(
      List<Double> load,
      double[][] outputsMw,
      Transmission transmission,
      List<Part> slackOrder,
      double closedMw) {
    loadMw = load.stream().mapToDouble(Double::doubleValue).toArray();
    this.outputsMw = outputsMw;
    this.transmission = transmission;
    this.slackOrder = slackOrder.toArray(Part[]::new);
    this.closedMw = closedMw;
  }

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  void close(int t, Totals totals) {
    transmission.open(t);
    double servedMw = loadMw[t];
    boolean closed = false;
    for (int attempt = 0; !closed && attempt < MOST_PASSES; attempt++) {
      double deficit = moveUnits(t, servedMw);
      for (int pass = 0; Math.abs(deficit) >= closedMw && pass < MOST_PASSES; pass++) {
        servedMw -= deficit;
        deficit = transmission.deficitMw(outputsMw[t], servedMw);
      }
      closed = isClosed(deficit);
      if (!closed) {
        servedMw = loadMw[t] * Math.pow(AFTER_COLLAPSE, attempt + 1);
        shift(t, servedMw - sum(outputsMw[t]));
      }
    }
    unservedMw = loadMw[t] - servedMw;
    if (closed) {
      totals.breach(Math.abs(unservedMw));
      transmission.book(t, totals);
    } else {
      totals.breach(Double.POSITIVE_INFINITY);
    }
  }

  /** Writes the interval that was closed last. */
  void describe(IntervalDraft draft) {
    draft
        .set(Figure.UNSERVED_MW, Math.max(0, unservedMw))
        .set(Figure.SURPLUS_MW, Math.max(0, -unservedMw));
    transmission.describe(draft);
  }

  private boolean isClosed(double deficit) {
    return Math.abs(deficit) < closedMw;
  }

  /** Returns the deficit that is left. Moving a unit changes the loss, so it takes some passes. */
  private double moveUnits(int t, double servedMw) {
    double deficit = transmission.deficitMw(outputsMw[t], servedMw);
    double mwPerDeficit = 1;
    for (int pass = 0; Math.abs(deficit) >= closedMw && pass < MOST_PASSES; pass++) {
      double moved = shift(t, deficit * mwPerDeficit);
      double left = transmission.deficitMw(outputsMw[t], servedMw);
      if (isClosed(left - deficit)) {
        return left;
      }
      mwPerDeficit = Bounds.clamp(moved / (deficit - left), 0.5, 2);
      deficit = left;
    }
    return deficit;
  }

  private double shift(int t, double mw) {
    double left = slackOrder.length == 0 ? mw : mw - slackOrder[0].shiftMw(t, mw);
    if (!isClosed(left)) {
      left -= share(t, left);
    }
    for (int i = 0; i < slackOrder.length && Math.abs(left) >= closedMw / 10; i++) {
      left -= slackOrder[i].shiftMw(t, left);
    }
    return mw - left;
  }

  /** Pushing one unit to its limit instead would put it there in every member, for good. */
  private double share(int t, double mw) {
    double offered = 0;
    for (Part part : slackOrder) {
      offered += part.offerMw(t, mw);
    }
    double taken = Math.abs(offered) > Math.abs(mw) ? mw / offered : 1;
    double moved = 0;
    for (Part part : slackOrder) {
      double offer = part.offerMw(t, mw);
      moved += offer == 0 ? 0 : part.shiftMw(t, taken * offer);
    }
    return moved;
  }
}
