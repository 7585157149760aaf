package dev.rampline.heuristics.search;

import java.util.Arrays;

/**
 * The artificial bee colony (ABC) of Karaboga (2005). Half of the bees each work one food source,
 * and the others look on and choose among the sources. Not API.
 */
public final class BeeColony implements Optimizer {
  @Override
  public void minimise(Search search) {
    Member[] bees = Member.fittest(search.firstPopulation());
    Member[] sources = Arrays.copyOf(bees, bees.length / 2);
    int[] failures = new int[sources.length];
    int patience = sources.length * search.dimension();
    while (search.nextIteration()) {
      for (int i = 0; i < sources.length; i++) {
        if (failures[i] > patience) {
          sources[i] = search.scattered(search.random()::nextDouble);
          failures[i] = 0;
        } else {
          forage(search, sources, failures, i);
        }
      }
      double[] nectar = Arrays.stream(sources).mapToDouble(BeeColony::nectar).toArray();
      for (int onlooker = sources.length; onlooker < bees.length; onlooker++) {
        forage(search, sources, failures, chosen(nectar, search.random().nextDouble()));
      }
    }
  }

  /** Tries x + φ·(x − y) in one coordinate, with φ from −1 to 1 and y another source. */
  private static void forage(Search search, Member[] sources, int[] failures, int i) {
    double[] x = sources[i].position;
    double[] y = sources[search.indexOtherThan(sources.length, i)].position;
    double phi = search.random().nextDouble(-1, 1);
    Member tried = search.crossed(x, 0, j -> x[j] + phi * (x[j] - y[j]));
    failures[i] = tried.fitness < sources[i].fitness ? 0 : failures[i] + 1;
    sources[i] = sources[i].orFitter(tried);
  }

  private static double nectar(Member source) {
    return source.fitness < 0 ? 1 - source.fitness : 1 / (1 + source.fitness);
  }

  /** The source on which a roulette wheel stops after that share of a turn. */
  private static int chosen(double[] nectar, double turn) {
    double left = turn * Arrays.stream(nectar).sum();
    int source = 0;
    while (source < nectar.length - 1 && left >= nectar[source]) {
      left -= nectar[source++];
    }
    return source;
  }
}
