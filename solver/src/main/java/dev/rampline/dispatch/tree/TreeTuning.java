package dev.rampline.dispatch.tree;

/** The tuned numbers of branch and bound. A change to any of them changes schedules. */
final class TreeTuning {
  /**
   * Gaps are shares of the cost or, where that is near 0, of this share of all money that changes
   * hands.
   */
  static final double SHARE_OF_TURNOVER = 0.1;

  /** A side that has been tried this often is no longer tried before branching. */
  static final int RELIABLE = 2;

  /** The search for a choice to branch on ends after this many that are no better. */
  static final int LOOKAHEAD = 6;

  /** The rise expected of a side that has never been tried: more than any real one. */
  static final double UNTRIED = 1e100;

  /**
   * In tolerances, the least that a side counts as raising the cost, so that the other side still
   * counts.
   */
  static final double LEAST_RISE = 1e-3;

  /** The work of looking at a choice in a branch. */
  static final long WORK_PER_CHOICE = 6;

  /** The work of one turn of the whole tree, and the most for one window. */
  static final long WORK_PER_TURN = 1_000_000;

  static final long WORK_PER_WINDOW = 300_000;

  /**
   * The choices that a window leaves open at first. It widens after one is exhausted, and else
   * narrows.
   */
  static final int WINDOW_CHOICES = 30;

  static final double WIDENING = 1.1;

  /** A solve that takes more work than this for each variable and row is too slow to branch on. */
  static final long MOST_WORK_PER_NODE = 5000;

  /** The search goes on while its work times its gap is below this: longer the nearer it is. */
  static final double PATIENCE = 5e5;

  static final long LEAST_WORK = 10_000_000;

  static final long MOST_WORK = 100_000_000;

  /** Those three grow in proportion for a program with more variables and rows than this. */
  static final double USUAL_SIZE = 3500;

  /**
   * The most variables and rows. The work of a solve grows faster than their number, and has no
   * deadline.
   */
  static final int MOST_SIZE = 40_000;

  private TreeTuning() {}
}
