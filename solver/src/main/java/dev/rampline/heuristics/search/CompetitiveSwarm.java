package dev.rampline.heuristics.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;

/**
 * The competitive swarm optimiser (CSO) of Cheng and Jin, equations 32 and 33 of Mohapatra (2022).
 * Particles meet in random pairs and only the losers move. Not API.
 */
public final class CompetitiveSwarm implements Optimizer {
  /** φ, the pull of the swarm's mean. The paper gives none; this one is assumed. */
  private static final double MEAN_PULL = 0.1;

  @Override
  public void minimise(Search search) {
    List<Particle> swarm = new ArrayList<>();
    for (Member member : search.firstPopulation()) {
      swarm.add(new Particle(member));
    }
    Random pairing = new Random(search.random().nextLong());
    while (search.nextIteration()) {
      double[] mean = meanPosition(swarm, search.dimension());
      Collections.shuffle(swarm, pairing);
      for (int i = 0; i + 1 < swarm.size(); i += 2) {
        Particle one = swarm.get(i);
        Particle other = swarm.get(i + 1);
        if (one.member.fitness <= other.member.fitness) {
          other.learn(search, one.member.position, mean);
        } else {
          one.learn(search, other.member.position, mean);
        }
      }
    }
  }

  private static double[] meanPosition(List<Particle> swarm, int dimension) {
    double[] mean = new double[dimension];
    for (Particle particle : swarm) {
      for (int j = 0; j < dimension; j++) {
        mean[j] += particle.member.position[j] / swarm.size();
      }
    }
    return mean;
  }

  private static final class Particle {
    private final double[] velocity;
    private Member member;

    Particle(Member member) {
      this.member = member;
      velocity = new double[member.position.length];
    }

    /** v' = r₁·v + r₂·(winner − x) + φ·r₃·(mean − x), and x' = x + v'. */
    void learn(Search search, double[] winner, double[] mean) {
      RandomGenerator random = search.random();
      double[] x = member.position;
      for (int j = 0; j < x.length; j++) {
        velocity[j] =
            random.nextDouble() * velocity[j]
                + random.nextDouble() * (winner[j] - x[j])
                + MEAN_PULL * random.nextDouble() * (mean[j] - x[j]);
      }
      member = search.memberAt(j -> x[j] + velocity[j]);
    }
  }
}
