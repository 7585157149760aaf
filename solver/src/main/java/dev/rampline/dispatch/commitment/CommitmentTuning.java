package dev.rampline.dispatch.commitment;

/** The tuned numbers of the rounds of commitment. A change to any of them changes schedules. */
final class CommitmentTuning {
  /** A gap to the bound that is not worth closing. */
  static final double CLOSED_GAP = 1.5e-4;

  /**
   * The rounds are these, and the next number over that of the machines, but no more than the
   * third.
   */
  static final int LEAST_ROUNDS = 4;

  static final int MACHINE_ROUNDS = 2000;
  static final int MOST_ROUNDS = 24;

  /** The share of the rounds that goes into improving on an earlier plan. */
  static final double WARM_SHARE = 0.25;

  /** The search ends once this many rounds have found the best commitment again. */
  static final int CONFIRMATIONS = 3;

  /** A round's moves for each machine and interval. A large fleet has few that are worth moving. */
  static final int MOVES_PER_CHOICE = 60;

  static final int MOST_MOVED_MACHINES = 20;

  /** Caps a round's moves on a long horizon. */
  static final int MOST_MOVES = 1_000_000;

  /** A dive's noise after the first: more varies the starts, and makes them worse. */
  static final double DIVE_NOISE = 3;

  /** The first temperature is the gap over this, times a heat. */
  static final double GAP_SHARERS = 70;

  /** The heat for a start that is probably good, which should be mended and not melted. */
  static final double GENTLE_HEAT = 0.3;

  /** The range of heats for the other starts. */
  static final double LEAST_HEAT = 2;

  static final double MOST_HEAT = 8;

  /**
   * Merit orders may misjudge a commitment by this share of what they miss of the best one's cost.
   */
  static final double DOUBT = 0.2;

  /**
   * Up to this many machines times intervals, a linear program serves where merit orders miss much.
   */
  static final int MOST_LINEAR_SIZE = 3000;

  /** The same where all that they miss is the machines' own ramps. */
  static final int MOST_LINEAR_SIZE_FOR_RAMPS = 500;

  static final int LINEAR_ROUNDS = 8;

  /** The simplex method's work in a round. */
  static final long LINEAR_WORK = 12_000_000;

  /**
   * The bound says little of small fleets, so their gap counts as at most this many machine-hours.
   */
  static final double LINEAR_GAP = 1;

  private CommitmentTuning() {}
}
