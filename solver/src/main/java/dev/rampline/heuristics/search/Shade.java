package dev.rampline.heuristics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Success-history-based adaptive differential evolution (SHADE) of Tanabe and Fukunaga (2013). A
 * landscape that ranks feasible points first makes it the SHADE-SF of Biswas et al. Not API.
 */
public final class Shade implements Optimizer {
  /** A member is drawn towards one of the best few: two at least, and at most this share. */
  private static final double LARGEST_ELITE_SHARE = 0.2;

  @Override
  public void minimise(Search search) {
    RandomGenerator random = search.random();
    Member[] population = search.firstPopulation();
    SuccessHistory history = new SuccessHistory(population.length);
    List<Member> archive = new ArrayList<>();
    while (search.nextIteration()) {
      Member[] parents = Member.fittest(population);
      List<Member> donors = new ArrayList<>(List.of(parents));
      donors.addAll(archive);
      for (int i = 0; i < parents.length; i++) {
        SuccessHistory.Rates rates = history.draw(random);
        Member child = breed(search, donors, parents.length, i, rates);
        population[i] = child.orFitter(parents[i]);
        if (child.fitness < parents[i].fitness) {
          history.reward(rates, parents[i].fitness - child.fitness);
          archive.add(parents[i]);
        }
      }
      history.endGeneration();
      while (archive.size() > parents.length) {
        archive.remove(random.nextInt(archive.size()));
      }
    }
  }

  /**
   * Crosses x with x + F·(elite − x) + F·(a − b).
   *
   * @param donors the parents, best first, and then the archive, from which only b may come
   */
  private static Member breed(
      Search search, List<Member> donors, int parents, int i, SuccessHistory.Rates rates) {
    RandomGenerator random = search.random();
    int elites = random.nextInt(2, Math.max(2, (int) (LARGEST_ELITE_SHARE * parents)) + 1);
    int first = search.indexOtherThan(parents, i);
    double[] x = donors.get(i).position;
    double[] elite = donors.get(random.nextInt(elites)).position;
    double[] a = donors.get(first).position;
    double[] b = donors.get(search.indexOtherThan(donors.size(), i, first)).position;
    return search.crossed(
        x,
        rates.crossover(),
        j -> {
          double mutant = x[j] + rates.scale() * (elite[j] - x[j] + a[j] - b[j]);
          double held = search.held(j, mutant);
          // A step past a bound goes half way to it.
          return held == mutant ? mutant : (held + x[j]) / 2;
        });
  }
}
