package dev.rampline.heuristics.search;

/** A population algorithm. It keeps no state of its own, so threads may share it. Not API. */
public interface Optimizer {
  /** Moves a population about until the search ends; the search remembers the best it has met. */
  void minimise(Search search);
}
