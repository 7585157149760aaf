package dev.rampline.heuristics.search;

import java.util.random.RandomGenerator;

/**
 * Giza pyramids construction (GPC) of Harifi, Mohammadzadeh, Khalilian and Ebrahimnejad (2020), in
 * which workers push stones up a ramp. Their program offers a product and a sum of the two moves.
 * This is the sum, since the product pulls every coordinate towards 0. Not API.
 */
public final class PyramidBuilders implements Optimizer {
  private static final double GRAVITY = 9.8;
  private static final double RAMP_RADIANS = Math.toRadians(14);
  private static final double LEAST_FRICTION = 1;
  private static final double MOST_FRICTION = 10;

  /** The chance that a coordinate takes its new value. */
  private static final double SUBSTITUTION = 0.5;

  @Override
  public void minimise(Search search) {
    Member[] workers = search.firstPopulation();
    while (search.nextIteration()) {
      for (int i = 0; i < workers.length; i++) {
        workers[i] = push(search, workers[i].position).orFitter(workers[i]);
      }
    }
  }

  /** x' = x + stone + ε·worker, in shares of each coordinate's range, with ε from −½ to ½. */
  private static Member push(Search search, double[] x) {
    RandomGenerator random = search.random();
    double speed = random.nextDouble();
    double stone = slide(speed, random.nextDouble(LEAST_FRICTION, MOST_FRICTION));
    double worker = slide(speed, 0);
    return search.crossed(
        x,
        SUBSTITUTION,
        j -> x[j] + search.range(j) * (stone + worker * (random.nextDouble() - 0.5)));
  }

  /** How far a body slides up the ramp: v² / (2g·(sin θ + μ·cos θ)). */
  private static double slide(double speed, double friction) {
    double slope = Math.sin(RAMP_RADIANS) + friction * Math.cos(RAMP_RADIANS);
    return speed * speed / (2 * GRAVITY * slope);
  }
}
