package dev.rampline.dispatch;

/** One way of looking for a better solution. A search takes turns among several. */
interface Move {
  /** Makes one attempt, and offers what it finds to the incumbent. */
  void attempt(Chance chance);
}
