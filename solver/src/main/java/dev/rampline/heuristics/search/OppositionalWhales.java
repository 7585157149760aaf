package dev.rampline.heuristics.search;

/**
 * The opposition-based whale algorithm (OWOA) of Paul, Roy and Mukherjee (2023), section 4.1. Not
 * API.
 */
public final class OppositionalWhales implements Optimizer {
  /** The paper gives no rate; this one is assumed. */
  private static final double JUMPING_RATE = 0.3;

  private final Whales whales;

  public OppositionalWhales(Whales.Draw draw) {
    whales = new Whales(draw);
  }

  @Override
  public void minimise(Search search) {
    Member[] pod = Opposition.fittestWithOpposites(search, search.firstPopulation());
    while (search.nextIteration()) {
      pod = whales.hunt(search, pod);
      if (search.random().nextDouble() < JUMPING_RATE) {
        pod = Opposition.fittestWithOpposites(search, pod);
      }
    }
  }
}
