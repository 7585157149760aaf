package dev.rampline.dispatch.support;

/**
 * What the steps of the search are charged to an {@link Effort}, in about multiplications. Only
 * their ratios to the time taken matter, but a change moves where a search stops, and so its
 * schedule.
 */
public final class Work {
  /** Any attempt of a move, so that one which finds nothing to do still uses up the budget. */
  public static final long ATTEMPT = 10_000;

  /** One point of a supply curve, apart from its units. */
  public static final long QUOTE = 40;

  /** One unit's answer to a price. */
  public static final long RESPONSE = 15;

  /** The same where heat has a price too. */
  public static final long RESPONSE_WITH_HEAT = 40;

  /** One listed output's net cost at a price. */
  public static final long PRICED_OUTPUT = 2;

  /** One output in one interval of a table of costs to go. */
  public static final long COST_TO_GO_CELL = 4;

  /** The same where the best way through the table is traced too. */
  public static final long FOLLOWED_COST_TO_GO_CELL = 5;

  /** Listing one unit's options in an interval. */
  public static final long LISTED_UNIT = 300;

  /** Narrowing them to a ramp window. */
  public static final long NARROWED_UNIT = 60;

  /** Trying one option on one state of a knapsack. */
  public static final long KNAPSACK_TRANSITION = 5;

  /** Closing a state's balance with the supply curve. */
  public static final long CLOSED_STATE = 40;

  /** Closing it with one unit. */
  public static final long CLOSING_UNIT = 12;

  /** One unit's output in a path that joins a lattice. */
  public static final long PLACED_OUTPUT = 20;

  /** One pair of placements in neighbouring intervals. */
  public static final long LATTICE_EDGE = 8;

  /** One placement in a new estimate, apart from its units. */
  public static final long ESTIMATED_PLACEMENT = 50;

  /** One unit's output in that placement. */
  public static final long ESTIMATED_OUTPUT = 15;

  /** Drawing and undoing one move of the annealer. */
  public static final long ANNEALING_MOVE = 50;

  /** Judging that move by one estimate. */
  public static final long ANNEALING_ESTIMATE = 10;

  /** The cost of one change of a store's level. */
  public static final long LEVEL_CHANGE = 20;

  /** The best way to one of its levels. */
  public static final long LEVEL_REACHED = 30;

  private Work() {}
}
