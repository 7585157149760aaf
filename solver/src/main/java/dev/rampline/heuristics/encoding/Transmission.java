package dev.rampline.heuristics.encoding;

import dev.rampline.model.quantities.IntervalDraft;

/** What lies between the units and the load. */
interface Transmission {
  default void declare(Genes genes) {}

  /** Moves on to an interval. */
  default void open(int t) {}

  /** Load and loss less generation; NaN if these outputs cannot be carried to this load at all. */
  double deficitMw(double[] outputsMw, double loadMw);

  /** Adds to the totals what the last {@link #deficitMw} found. */
  void book(int t, Totals totals);

  /** Writes the state that the last {@link #deficitMw} found. */
  default void describe(IntervalDraft draft) {}
}
