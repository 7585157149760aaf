package dev.rampline.heuristics.search;

import java.util.random.RandomGenerator;

/** The flower pollination algorithm (FPA) of Yang (2012). Not API. */
public final class Flowers implements Optimizer {
  /** The chance that pollen is carried far, and not between two neighbours. */
  private static final double GLOBAL_CHANCE = 0.8;

  /** λ: a flight's length has a tail that falls as this power. */
  private static final double LEVY_EXPONENT = 1.5;

  /** σ in Mantegna's method of drawing such lengths, at that λ. */
  private static final double LEVY_DEVIATION = 0.6966;

  @Override
  public void minimise(Search search) {
    Member[] flowers = search.firstPopulation();
    while (search.nextIteration()) {
      for (int i = 0; i < flowers.length; i++) {
        double[] x = flowers[i].position;
        boolean global = search.random().nextDouble() < GLOBAL_CHANCE;
        flowers[i] = flowers[i].orFitter(global ? carry(search, x) : drift(search, x, flowers));
      }
    }
  }

  /** x' = x + L·(best − x), with a Lévy flight L for each coordinate. */
  private static Member carry(Search search, double[] x) {
    double[] best = search.best().position;
    return search.memberAt(j -> x[j] + levyFlight(search.random()) * (best[j] - x[j]));
  }

  /** x' = x + ε·(a − b), for any two flowers a and b. */
  private static Member drift(Search search, double[] x, Member[] flowers) {
    int one = search.random().nextInt(flowers.length);
    double[] a = flowers[one].position;
    double[] b = flowers[search.indexOtherThan(flowers.length, one)].position;
    double epsilon = search.random().nextDouble();
    return search.memberAt(j -> x[j] + epsilon * (a[j] - b[j]));
  }

  private static double levyFlight(RandomGenerator random) {
    return random.nextGaussian(0, LEVY_DEVIATION)
        / Math.pow(Math.abs(random.nextGaussian()), 1 / LEVY_EXPONENT);
  }
}
