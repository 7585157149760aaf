package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Rao's Jaya algorithm and the chaotic Jaya of Chaudhary, Dubey, Pandit and Salkuti (2024), their
 * equations 38 and 39. Not API.
 */
public final class Jaya implements Optimizer {
  private final Function<RandomGenerator, DoubleSupplier> stepScales;

  private Jaya(Function<RandomGenerator, DoubleSupplier> stepScales) {
    this.stepScales = stepScales;
  }

  public static Jaya plain() {
    return new Jaya(random -> () -> 1);
  }

  /**
   * Scales each element's step by the map's next value. Equation 39 could also mean one value for
   * an iteration, but that is far less steady than the paper's Table 3.
   */
  public static Jaya chaotic(ChaoticMap map) {
    return new Jaya(map::orbit);
  }

  @Override
  public void minimise(Search search) {
    DoubleSupplier scales = stepScales.apply(search.random());
    Member[] population = search.firstPopulation();
    while (search.nextIteration()) {
      double[] best = search.best().position;
      double[] worst = Collections.max(Arrays.asList(population), Member.FITTEST_FIRST).position;
      for (int i = 0; i < population.length; i++) {
        Member moved = step(search, population[i].position, best, worst, scales);
        population[i] = population[i].orFitter(moved);
      }
    }
  }

  /** X' = X + scale·(r₁·(best − |X|) − r₂·(worst − |X|)). */
  private static Member step(
      Search search, double[] x, double[] best, double[] worst, DoubleSupplier scales) {
    RandomGenerator random = search.random();
    return search.memberAt(
        j -> {
          double towardsBest = random.nextDouble() * (best[j] - Math.abs(x[j]));
          double towardsWorst = random.nextDouble() * (worst[j] - Math.abs(x[j]));
          return x[j] + scales.getAsDouble() * (towardsBest - towardsWorst);
        });
  }
}
