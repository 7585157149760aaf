package dev.rampline.heuristics.encoding;

import dev.rampline.model.quantities.IntervalDraft;
import java.util.function.Function;

/**
 * One unit's decisions. They are repaired interval by interval, from the first: {@link #repair},
 * any number of {@link #shiftMw}, then {@link #book}.
 */
interface Part {
  SlackRank slackRank();

  /** Finds the parts that it feeds, by their units' ids, once every part exists. */
  default void connect(Function<String, Part> parts) {}

  /** How many parts in a row depend on its decisions, and so must be repaired after it. */
  default int partsDownstream() {
    return 0;
  }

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
