package dev.rampline.dispatch.search;

import dev.rampline.dispatch.support.Effort;

/**
 * The tuned numbers of the search: when it stops, how it shares its work, and then those of each
 * move. A change to any of them changes schedules. Work is counted as {@link Effort} counts it.
 */
final class SearchTuning {
  /** The work of improving, per unit and interval, where there are stepped units. */
  static final double WORK_FOR_STEPS = 1.6e5;

  /** The same where reservoirs close the balance, so that each trial needs a solve. */
  static final double WORK_WITH_WATER = 7.5e5;

  /** The same without stepped units. */
  static final double WORK_FOR_PIECES = 4e5;

  /** Work grows as this power of units × intervals, since a larger fleet leaves a smaller gap. */
  static final double WORK_EXPONENT = 0.8;

  /** Spent on even the smallest problem, where it costs little time. */
  static final double LEAST_WORK = 2e6;

  /** The share of the usual work that goes into improving on an earlier plan. */
  static final double WARM_SHARE = 1.0 / 6;

  /** A gap to the bound that is not worth closing. */
  static final double CLOSED_GAP = 2e-6;

  /** A gap is never measured against less than this share of what a typical unit's range costs. */
  static final double LEAST_COST = 0.1;

  /** A gap that may well mean a poor choice, such as one that leaves load unserved. */
  static final double WIDE_GAP = 0.02;

  /** Extra work while the gap is wide; wasted if it is the bound that is poor. */
  static final long WORK_FOR_A_WIDE_GAP = 50_000_000;

  /**
   * One interval's knapsack is nearly exact, so a few failures in a row for each move settle it.
   */
  static final int FAILURES_FOR_ONE_INTERVAL = 4;

  /** More find a solution more surely; fewer turn sooner to limits that give way. */
  static final int ATTEMPTS_FOR_A_FIRST_SOLUTION = 6;

  /** More steps give better prices and a tighter bound, but delay the first solution. */
  static final int ASCENT_STEPS = 60;

  /** Rounds of adjusting a new best solution. Each unit that moves costs a solve. */
  static final int ADJUSTING_PASSES = 2;

  /**
   * The beam's first share of the work where the water move, which sees the stores' limits, has 1.
   */
  static final double BEAM_SHARE_BESIDE_WATER = 0.15;

  /** The share, beside the usual beam's, of one that places convex ramp-limited units too. */
  static final double RAMPED_BEAM_SHARE = 1;

  /** The piece move's first share of the work where a move that places steps has 1. */
  static final double PIECE_SHARE_BESIDE_STEPS = 0.4;

  /** The relative gain that earns a move more work. A lower one would reward mere polishing. */
  static final double REWARDED_GAIN = 1e-5;

  /** The factor of that reward: higher follows a lucky move sooner, and starves the others. */
  static final double SHARE_GROWTH = 2;

  /** A relative gain below this is the solves' noise, and counts as a failure. */
  static final double LEAST_GAIN = 1e-8;

  /** A wider first beam gives a better first solution, and gives it later. */
  static final int BEAM_FIRST_WIDTH = 16;

  /** Each width is walked once in each direction before it doubles. */
  static final int ATTEMPTS_PER_DOUBLING = 2;

  /** Caps the width, past which more walks at other prices are the better use of the work. */
  static final int BEAM_MOST_DOUBLINGS = 6;

  /** A single interval needs only its runners-up: this many, and one more with each attempt. */
  static final int ONE_INTERVAL_FIRST_WIDTH = 4;

  /** The relative noise on prices: more varies the walks, less keeps each near the best. */
  static final double BEAM_PRICE_NOISE = 0.01;

  /**
   * How often a walk is guided by the incumbent, to refine it, rather than by the relaxed optimum.
   */
  static final double BEAM_NEAR_BEST = 0.5;

  /** Earlier solutions kept for splicing. The splice's work grows as the square of their number. */
  static final int BEAM_POOL_SIZE = 24;

  /**
   * Paths that agree at this resolution are polished once: finer repeats solves, coarser skips
   * paths.
   */
  static final double PATH_STEPS_PER_RANGE = 3001;

  /** A beam can tell the choices of about this many ramp-limited units apart. */
  static final int GROUP_SIZE = 10;

  /** A ramp-limited fleet of more stepped units than this is crowded, and is placed in groups. */
  static final int MOST_UNGROUPED = 15;

  /** A walk of a whole crowded fleet gains little from width, so it is kept cheap. */
  static final int CROWDED_WIDTH = 2;

  /** Of this many attempts on a crowded fleet one starts afresh, and the rest refine groups. */
  static final int ATTEMPTS_PER_WHOLE_WALK = 8;

  /** A wider beam places a group better; a narrower one leaves work for more groups. */
  static final int GROUP_WIDTH = 8;

  /** Fewer than {@link #ASCENT_STEPS}, since a group starts from the whole fleet's prices. */
  static final int GROUP_ASCENT_STEPS = 30;

  /** How often pieces are rounded afresh, to leave a local optimum, rather than varied. */
  static final double FRESH_START = 0.2;

  /**
   * Draws allowed for finding pieces not yet tried. A draw is far cheaper than a repeated solve.
   */
  static final int REDRAWS = 10;

  /** Idle patterns ranked by a quick solve for each one that gets a menu of the water move. */
  static final int SURVEYED_PER_PATTERN = 4;

  /** Ranked patterns kept for later. Each holds a whole solution in memory. */
  static final int MOST_WAITING_PATTERNS = 64;

  /** How often the pattern varied is the best with its steps placed, not the best when relaxed. */
  static final double VARY_FAVOURITE = 0.5;

  /** Placements per interval in a menu: more can fit the water better, and slow each estimate. */
  static final int MENU_FIRST_WIDTH = 10;

  /** With ramps each placement walked costs a knapsack, so only one in this many is. */
  static final int MENU_PLACES_PER_WALKED = 10;

  /** The width that menus grow to in a long search. */
  static final int MENU_MOST_WIDTH = 30;

  /** Attempts before menus gain one placement per interval. */
  static final int ATTEMPTS_PER_WIDER_MENU = 50;

  /** Fewer explore more idle patterns; more learn each pattern's water values better. */
  static final int ATTEMPTS_PER_NEW_MENU = 6;

  /** Menus kept for later. Each holds a lattice and its estimates in memory. */
  static final int MOST_MENUS = 32;

  /** A menu is given up at this many estimates, since each slows its annealing. */
  static final int MOST_ESTIMATES = 48;

  /** For {@link Estimate}, per typical cost: higher keeps a trial nearer to the known paths. */
  static final double STIFFNESS = 0.2;

  /** The share of menus that do without stiffness, which may hide a good bold step. */
  static final double MENUS_WITHOUT_STIFFNESS = 0.4;

  /**
   * How far water values are taken to rise, as a multiple of the relaxed ones, before any trial.
   */
  static final double FIRST_MOST_SCARCITY = 1.3;

  /** How far they are taken to fall. */
  static final double FIRST_LEAST_SCARCITY = 0.8;

  /** Caps the rise learnt from trials, so that one shortage does not forbid every overdraft. */
  static final double MOST_SCARCITY = 3;

  /** Caps the fall, since water values are divided by it. */
  static final double LEAST_SCARCITY = 1e-3;

  /**
   * The part of the rise charged for using more water than there is: higher is safer, lower bolder.
   */
  static final double OVERDRAW_PENALTY = 0.7;

  /** The multiple of the fall charged for leaving water unused. */
  static final double LEFTOVER_PENALTY = 1.4;

  /** More moves propose a better trial; fewer leave work for more trials. */
  static final int ANNEALING_MOVES_PER_INTERVAL = 300;

  /** As a share of a typical cost: hotter leaves a local optimum sooner, and settles less well. */
  static final double ANNEALING_TEMPERATURE = 0.01;

  /**
   * The first multiple of that temperature. It falls by 1 over a run, and so never quite freezes.
   */
  static final double ANNEALING_FIRST_HEAT = 1.05;

  /** Of a move's further changes one in this many is next to the first, as ramps may require. */
  static final int CHANGES_PER_ADJACENT_ONE = 4;

  /** The work of choosing one store's directions. Its own best run leaves little to find. */
  static final long WORK_FOR_ONE_STORE = 300_000_000;

  /** The same for several, which can waste energy by passing it between them in many ways. */
  static final long WORK_FOR_STORES = 1_500_000_000;

  /** Branches of the whole tree in one turn. The first turn settles most problems. */
  static final int BRANCHES_PER_TURN = 16;

  /** Ends a turn sooner where each branch is a large solve. */
  static final long WORK_PER_GROWTH = 50_000_000;

  /** About the most directions, of all stores together, that one window reopens. */
  static final int WINDOW_DIRECTIONS = 16;

  /** More settle a window more surely; fewer leave work for other windows. */
  static final int BRANCHES_PER_WINDOW = 24;

  /** In typical prices: enough to end overlaps that gain nothing, too little to bend the cost. */
  static final double OVERLAP_CHARGE = 1e-5;

  /** An overlap below this share of a store's scale is left to narrowing, not branched on. */
  static final double LEAST_OVERLAP = 1e-4;

  private SearchTuning() {}
}
