package dev.rampline.heuristics.search;

import java.util.random.RandomGenerator;

/**
 * The crow search algorithm (CSA) of Askarzadeh (2016). Each crow remembers the best place it has
 * been, and follows another crow towards that one's. Not API.
 */
public final class Crows implements Optimizer {
  /** The chance that a crow sees its follower, and leads it to a random place. */
  private static final double AWARENESS = 0.1;

  /** Above 1, so that a follower may fly past the place it makes for. */
  private static final double FLIGHT_LENGTH = 2;

  @Override
  public void minimise(Search search) {
    Member[] flock = search.firstPopulation();
    Member[] memory = flock.clone();
    while (search.nextIteration()) {
      for (int i = 0; i < flock.length; i++) {
        Member followed = memory[search.indexOtherThan(flock.length, i)];
        flock[i] = follow(search, flock[i].position, followed.position);
        memory[i] = memory[i].orFitter(flock[i]);
      }
    }
  }

  /** x' = x + r·fl·(m − x), unless the other crow notices. */
  private static Member follow(Search search, double[] x, double[] m) {
    RandomGenerator random = search.random();
    if (random.nextDouble() < AWARENESS) {
      return search.scattered(random::nextDouble);
    }
    double flight = FLIGHT_LENGTH * random.nextDouble();
    return search.memberAt(j -> x[j] + flight * (m[j] - x[j]));
  }
}
