package dev.rampline.heuristics.encoding;

/** What it takes for a unit to help close a balance. Those that come first are asked first. */
enum SlackRank {
  /** Only more or less fuel. */
  BURNS_FUEL,
  /** Its power and its heat limit each other. */
  COUPLES_OUTPUTS,
  /** It has to waste wind or sun. */
  WASTES_RESOURCE,
  /** It changes what is left for later intervals. */
  DRAWS_ON_STORE,
  /** It also changes what reaches other units. */
  DRAWS_ON_RIVER
}
