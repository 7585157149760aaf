package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The whale optimisation algorithm (WOA) of Mirjalili and Lewis, as Paul, Roy and Mukherjee (2022)
 * run it: their equations 19 to 24, with elite members and without duplicates. Not API.
 */
public final class Whales implements Optimizer {
  /** The paper keeps "a few". */
  private static final int ELITES = 2;

  @Override
  public void minimise(Search search) {
    Member[] pod = search.firstPopulation();
    while (search.nextIteration()) {
      pod = hunt(search, pod);
    }
  }

  /** One iteration, in which every whale but the elite moves. */
  static Member[] hunt(Search search, Member[] whales) {
    Member[] pod = Member.fittest(whales);
    Member[] moved = pod.clone();
    for (int i = ELITES; i < pod.length; i++) {
      if (Arrays.equals(pod[i].position, pod[i - 1].position)) {
        moved[i] = search.scattered(search.random()::nextDouble);
      } else if (search.random().nextBoolean()) {
        moved[i] = encircle(search, pod[i].position, pod);
      } else {
        moved[i] = spiral(search, pod[i].position, pod[0].position);
      }
    }
    return moved;
  }

  /**
   * X' = G − K·|M·G − X|, where the guide G is the prey if |K| &lt; 1 and else any whale. K and M
   * are printed as vectors, but only one draw for the whole whale reproduces the published results
   * on the test functions.
   */
  private static Member encircle(Search search, double[] x, Member[] pod) {
    RandomGenerator random = search.random();
    double a = 2 * search.remaining();
    double k = a * (2 * random.nextDouble() - 1);
    double m = 2 * random.nextDouble();
    return search.memberAt(
        j -> {
          double guide = pod[Math.abs(k) < 1 ? 0 : random.nextInt(pod.length)].position[j];
          return guide - k * Math.abs(m * guide - x[j]);
        });
  }

  /** X' = X* + |X* − X|·eⁿ·cos(2πn), with n from −1 to 1. */
  private static Member spiral(Search search, double[] x, double[] prey) {
    double n = search.random().nextDouble(-1, 1);
    double turn = Math.exp(n) * Math.cos(2 * Math.PI * n);
    return search.memberAt(j -> prey[j] + turn * Math.abs(prey[j] - x[j]));
  }
}
