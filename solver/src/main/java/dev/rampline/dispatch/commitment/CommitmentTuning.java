package dev.rampline.dispatch.commitment;

/** The tuned numbers of the rounds of commitment. A change to any of them changes schedules. */
final class CommitmentTuning {
  /** A gap to the bound that is not worth closing at the usual effort. */
  static final double CLOSED_GAP = 1.5e-4;

  /** The same for branch and bound, which closes one more cheaply. */
  static final double TREE_GAP = 2e-5;

  /** Both under a time limit. */
  static final double PROVEN_GAP = 2e-6;

  /** The rounds for the largest fleets, whose first dive is nearly right. */
  static final int LEAST_ROUNDS = 4;

  /** A fleet gets this many more, over its number of machines. */
  static final int MACHINE_ROUNDS = 3000;

  static final int MOST_ROUNDS = 40;

  /** The rounds where the linear program leads, each of which costs more. */
  static final int LINEAR_ROUNDS = 12;

  /** Of that many such rounds one starts from the best so far, and the rest from dives. */
  static final int ROUNDS_PER_RETURN = 3;

  /** The share of such dives that are annealed on merit orders first. */
  static final double MERIT_FIRST = 0.3;

  /** The share of the rounds that goes into improving on an earlier plan. */
  static final double WARM_SHARE = 0.25;

  /** The rounds end once this many dives have led to the best commitment again. */
  static final int CONFIRMATIONS = 4;

  /** A dive's noise after the first: more varies the starts, and makes them worse. */
  static final double DIVE_NOISE = 5;

  /** A round's moves for each machine and interval. More dives do better than longer rounds. */
  static final int MOVES_PER_CHOICE = 25;

  static final int LINEAR_MOVES_PER_CHOICE = 60;

  /** Counts for no more machines than this, since a large fleet has few that are worth moving. */
  static final int MOST_MOVED_MACHINES = 20;

  /** Caps a round's moves on a long horizon. */
  static final int MOST_MOVES = 1_000_000;

  /** Caps a move's mean work on merit orders, which grows with the intervals that ramps take. */
  static final int WORK_PER_MOVE = 300;

  /** Past this many intervals, there are fewer rounds in proportion to the root of the length. */
  static final int USUAL_LENGTH = 96;

  /** Caps the simplex method's work in annealing once. */
  static final long LINEAR_WORK = 10_000_000;

  /** The same in splicing once. */
  static final long SPLICE_WORK = 3_000_000;

  /** The first temperature is a heat times the gap, shared among this many. */
  static final double GAP_SHARERS = 70;

  /** The heat for mending a start. */
  static final double GENTLE_HEAT = 0.3;

  /**
   * The range of heats for melting one: hotter leaves a local optimum sooner, and settles less
   * well.
   */
  static final double LEAST_HEAT = 1;

  static final double MOST_HEAT = 8;

  /**
   * On the linear program the gap usually counts as at most this many hours of a typical machine.
   */
  static final double LINEAR_GAP = 2.5;

  /** Higher makes it rarer that more of it counts. */
  static final double SKEW = 3;

  /**
   * Merit orders may misjudge a commitment by this share of what they miss of the best one's cost.
   */
  static final double DOUBT = 0.1;

  /**
   * Judging takes longer in a larger fleet, so it must promise this share per machine and interval.
   */
  static final double LEAST_GAIN_PER_SIZE = 1e-9;

  /** Up to this many machines times intervals, branch and bound is always tried. */
  static final int TINY_SIZE = 100;

  /** The most machines times intervals for which a linear program is built. */
  static final int MOST_LINEAR_SIZE = 8000;

  /** The most for which it leads every round, where there are stores, heat or losses. */
  static final int MOST_LED_SIZE = 1000;

  /** The same where all that merit orders miss is the machines' own ramps. */
  static final int MOST_LED_SIZE_FOR_RAMPS = 500;

  /**
   * Where it does not lead, it splices this many runners-up with the best, and anneals that often.
   */
  static final int POLISHED_RUNNERS_UP = 3;

  static final int POLISHES = 2;

  /** A polish that gains earns two more, up to this many. */
  static final int MOST_POLISHES = 8;

  private CommitmentTuning() {}
}
