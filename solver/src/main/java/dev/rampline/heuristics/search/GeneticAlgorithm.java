package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A real-coded genetic algorithm (GA): tournaments of two, the blend crossover of Eshelman and
 * Schaffer (1993), and normal mutation. The fittest of parents and children survive. Mohapatra
 * (2022) does not describe its GA, so all of this is assumed. Not API.
 */
public final class GeneticAlgorithm implements Optimizer {
  /** α: how far a child may lie outside its parents, as a share of the gap between them. */
  private static final double BLEND_MARGIN = 0.5;

  /** The deviation of a mutation, as a share of the coordinate's range. */
  private static final double MUTATION_SIZE = 0.1;

  @Override
  public void minimise(Search search) {
    Member[] population = search.firstPopulation();
    while (search.nextIteration()) {
      Member[] parents = population;
      Member[] children = new Member[parents.length];
      Arrays.setAll(children, i -> breed(search, winner(search, parents), winner(search, parents)));
      population = Member.fittest(parents, children);
    }
  }

  private static double[] winner(Search search, Member[] population) {
    int one = search.random().nextInt(population.length);
    int other = search.indexOtherThan(population.length, one);
    return population[one].orFitter(population[other]).position;
  }

  /** One coordinate of a child mutates, on average. */
  private static Member breed(Search search, double[] mother, double[] father) {
    RandomGenerator random = search.random();
    return search.memberAt(
        j -> {
          double share = random.nextDouble(-BLEND_MARGIN, 1 + BLEND_MARGIN);
          double mutation =
              random.nextInt(mother.length) == 0 ? random.nextGaussian(0, MUTATION_SIZE) : 0;
          return mother[j] + share * (father[j] - mother[j]) + mutation * search.range(j);
        });
  }
}
