package dev.rampline.heuristics.encoding;

import dev.rampline.model.quantities.IntervalDraft;

/**
 * One unit's decisions. They are repaired interval by interval, from the first: {@link #repair},
 * any number of {@link #shiftMw}, then {@link #book}.
 */
interface Part {
  void declare(Genes genes);

  /** Looks over the whole horizon, before the first interval is repaired. */
  default void prepare() {}

  /** Brings the decisions within the unit's own limits, given the earlier intervals. */
  void repair(int t);

  /** Changes power by as near {@code mw} as those limits allow, and returns the change. */
  double shiftMw(int t, double mw);

  /** How much of a change the unit offers to share with others when the slack unit is spent. */
  default double offerMw(int t, double mw) {
    return 0;
  }

  /** Adds the interval's cost, emission and broken limits to the totals. */
  void book(int t, Totals totals);

  /** Writes what a schedule says about the unit, other than its power. */
  default void describe(int t, IntervalDraft draft) {}
}
