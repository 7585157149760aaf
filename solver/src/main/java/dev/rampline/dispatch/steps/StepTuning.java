package dev.rampline.dispatch.steps;

/**
 * The tuned numbers of placing steps, in the order of their use: supply curves, price ascent,
 * knapsack, shortlist and lattice. A change to any of them changes schedules. Typical prices, costs
 * and ranges are those of {@link Scales}.
 */
final class StepTuning {
  /**
   * The typical price is the median one, but within this factor of the widest unit's mean slope.
   */
  static final double PRICE_TO_SLOPE = 3;

  /** In typical prices, how near its centre a supply curve is traced evenly, not geometrically. */
  static final double CURVE_PRICE_STEP = 0.05;

  /** The error allowed in a piece of that curve, in typical costs: less takes more quotes. */
  static final double CURVE_TOLERANCE = 2e-5;

  /**
   * The further error allowed, as a share of price × power away from the centre, where few trials
   * go.
   */
  static final double CURVE_FAR_TOLERANCE = 0.005;

  /** Caps the quotes spent on locating a jump of supply. */
  static final int CURVE_MOST_HALVINGS = 14;

  /** The first step in bracketing the price that balances heat, as a share of the last one. */
  static final double HEAT_FIRST_STEP = 0.1;

  /** The relative width at which that bracket is closed: less takes more answers from the units. */
  static final double HEAT_PRICE_TOLERANCE = 1e-5;

  /** The miss of the heat demand, as a share of the system's size, that also closes it. */
  static final double HEAT_TOLERANCE = 1e-6;

  /** Caps the steps spent on a bracket that will not close. */
  static final int HEAT_MOST_STEPS = 30;

  /** As a share of the price: a longer first step reaches further, and overshoots more. */
  static final double ASCENT_FIRST_STEP = 0.04;

  /** The length that steps shrink to, and so how finely prices settle. */
  static final double ASCENT_LAST_STEP = 0.0012;

  /** Steps are sized for at least this many typical prices, so that a price near 0 can move. */
  static final double ASCENT_LEAST_PRICE = 0.5;

  /**
   * The newest shortage's weight in the mean square that scales a step: more adapts sooner, and
   * jitters.
   */
  static final double ASCENT_FORGETTING = 0.1;

  /**
   * Shortages below this share of the widest range shorten the step, so that balanced prices rest.
   */
  static final double ASCENT_DAMPING = 0.003;

  /** Without ramps, the first step in bracketing an interval's price, in typical prices. */
  static final double BRACKET_FIRST_STEP = 0.02;

  /** Faster growth finds a bracket sooner, and leaves a wider one. */
  static final double BRACKET_GROWTH = 4;

  /** Each halves that bracket, for one more pass over every unit's outputs. */
  static final int BISECTIONS = 14;

  /** More buckets tell nearer totals apart in a knapsack, at work in proportion. */
  static final int LEAST_BUCKETS = 512;

  /** Shared among the intervals: a short horizon can afford a near-exact search of each. */
  static final int BUCKETS_PER_HORIZON = 4096;

  /**
   * How far, in the widest single step, a running total may stray past its start or its goal. More
   * allows more exchanges, in coarser buckets.
   */
  static final double SPAN_IN_STEPS = 2;

  /**
   * The extra cost that a knapsack searches first, in typical costs over the number of units. A low
   * one is quick, but more often has to be raised.
   */
  static final double FIRST_COST_LIMIT = 0.2;

  /** Faster growth repeats less of the search, and prunes less. */
  static final double COST_LIMIT_GROWTH = 4;

  /** Past this many typical costs a limit prunes too little to be worth another pass. */
  static final double LAST_COST_LIMIT = 0.25;

  /**
   * Outputs this close, as a share of the widest range, count as the same. More makes a shortlist
   * more varied, and may drop the better of two near placements.
   */
  static final double SAME_WITHIN = 0.012;

  /**
   * Shifts the edges of those cells off round outputs, where noise would split one placement in
   * two.
   */
  static final double CELL_OFFSET = 0.37;

  /**
   * In typical prices, what a placement from elsewhere pays for a shortage that a polish will mend.
   */
  static final double MENDED_SHORTAGE_PRICE = 2;

  /**
   * The same for a surplus. Lower prices splice more freely, and send more poor paths to be
   * polished.
   */
  static final double MENDED_SURPLUS_PRICE = 0.3;

  private StepTuning() {}
}
