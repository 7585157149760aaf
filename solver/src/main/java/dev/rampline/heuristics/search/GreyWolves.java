package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The grey wolf optimiser (GWO) of Mirjalili, Mirjalili and Lewis (2014). Not API. */
public final class GreyWolves implements Optimizer {
  /** Alpha, beta and delta: the three best points met so far. */
  private static final int LEADERS = 3;

  @Override
  public void minimise(Search search) {
    Member[] pack = search.firstPopulation();
    Member[] leaders = Arrays.copyOf(Member.fittest(pack), LEADERS);
    while (search.nextIteration()) {
      for (int i = 0; i < pack.length; i++) {
        pack[i] = follow(search, pack[i].position, leaders);
      }
      leaders = Member.fittest(leaders, pack);
    }
  }

  /** X' is the mean, over the leaders L, of L − A·|C·L − X|. */
  private static Member follow(Search search, double[] x, Member[] leaders) {
    RandomGenerator random = search.random();
    double reach = 2 * search.remaining();
    return search.memberAt(
        j -> {
          double sum = 0;
          for (Member leader : leaders) {
            double a = reach * (2 * random.nextDouble() - 1);
            double c = 2 * random.nextDouble();
            sum += leader.position[j] - a * Math.abs(c * leader.position[j] - x[j]);
          }
          return sum / LEADERS;
        });
  }
}
