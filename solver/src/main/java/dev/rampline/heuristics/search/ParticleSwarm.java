package dev.rampline.heuristics.search;

import java.util.random.RandomGenerator;

/**
 * Particle swarm optimisation (PSO) of Kennedy and Eberhart (1995), with the constriction
 * coefficients of Clerc and Kennedy (2002). Not API.
 */
public final class ParticleSwarm implements Optimizer {
  private static final double INERTIA = 0.7298;
  private static final double PULL = 1.49618;

  @Override
  public void minimise(Search search) {
    Member[] swarm = search.firstPopulation();
    Member[] ownBest = swarm.clone();
    double[][] velocity = new double[swarm.length][search.dimension()];
    while (search.nextIteration()) {
      for (int i = 0; i < swarm.length; i++) {
        swarm[i] = fly(search, swarm[i].position, velocity[i], ownBest[i].position);
        ownBest[i] = ownBest[i].orFitter(swarm[i]);
      }
    }
  }

  /** v' = w·v + c·r₁·(own best − x) + c·r₂·(swarm's best − x), and x' = x + v'. */
  private static Member fly(Search search, double[] x, double[] v, double[] ownBest) {
    RandomGenerator random = search.random();
    double[] best = search.best().position;
    for (int j = 0; j < x.length; j++) {
      v[j] =
          INERTIA * v[j]
              + PULL * random.nextDouble() * (ownBest[j] - x[j])
              + PULL * random.nextDouble() * (best[j] - x[j]);
    }
    return search.memberAt(j -> x[j] + v[j]);
  }
}
