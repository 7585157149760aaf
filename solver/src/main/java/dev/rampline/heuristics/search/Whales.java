package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * The whale optimisation algorithm (WOA) of Mirjalili and Lewis, as Paul, Roy and Mukherjee (2022)
 * run it: their equations 19 to 24, with elite members and without duplicates. Not API.
 */
public final class Whales implements Optimizer {
  /** How often the coefficients K and M are drawn. */
  public enum Draw {
    /** As both papers print them, and as their dispatch results need. */
    PER_COORDINATE,
    /** As the published results on the test functions need. */
    PER_WHALE
  }

  /** The paper keeps "a few". */
  private static final int ELITES = 2;

  private final Draw draw;

  public Whales(Draw draw) {
    this.draw = draw;
  }

  @Override
  public void minimise(Search search) {
    Member[] pod = search.firstPopulation();
    while (search.nextIteration()) {
      pod = hunt(search, pod);
    }
  }

  /** One iteration, in which every whale but the elite moves. */
  Member[] hunt(Search search, Member[] whales) {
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

  /** X' = G − K·|M·G − X|, where the guide G is the prey if |K| &lt; 1 and else any whale. */
  private Member encircle(Search search, double[] x, Member[] pod) {
    RandomGenerator random = search.random();
    double a = 2 * search.remaining();
    DoubleSupplier r1 = shares(random);
    DoubleSupplier r2 = shares(random);
    return search.memberAt(
        j -> {
          double k = a * (2 * r1.getAsDouble() - 1);
          double m = 2 * r2.getAsDouble();
          double guide = pod[Math.abs(k) < 1 ? 0 : random.nextInt(pod.length)].position[j];
          return guide - k * Math.abs(m * guide - x[j]);
        });
  }

  /** A number from 0 to 1 for each coordinate of one whale. */
  private DoubleSupplier shares(RandomGenerator random) {
    if (draw == Draw.PER_COORDINATE) {
      return random::nextDouble;
    }
    double share = random.nextDouble();
    return () -> share;
  }

  /** X' = X* + |X* − X|·eⁿ·cos(2πn), with n from −1 to 1. */
  private static Member spiral(Search search, double[] x, double[] prey) {
    double n = search.random().nextDouble(-1, 1);
    double turn = Math.exp(n) * Math.cos(2 * Math.PI * n);
    return search.memberAt(j -> prey[j] + turn * Math.abs(prey[j] - x[j]));
  }
}
