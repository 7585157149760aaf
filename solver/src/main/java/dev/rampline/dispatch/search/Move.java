package dev.rampline.dispatch.search;

import dev.rampline.dispatch.support.Chance;

/** One way of looking for a better solution. A search takes turns among those that apply. */
interface Move {
  /** Whether the problem has anything for this move to do. Asked once, before any attempt. */
  boolean applies();

  /** The move's first claim on the work, above 0 and at most 1. */
  double firstShare();

  /** Makes one attempt, and offers what it finds to the incumbent. */
  void attempt(Chance chance);
}
