package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** SHADE's memory of the rates that improved members in its latest generations. */
final class SuccessHistory {
  /** F, which scales a mutation, and CR, the chance that a coordinate takes it. */
  record Rates(double scale, double crossover) {}

  private static final Rates FIRST = new Rates(0.5, 0.5);
  private static final double SPREAD = 0.1;

  private final Rates[] memory;
  private int oldest;

  // Sums over this generation's successes, each weighted by its gain.
  private double gains;
  private double crossovers;
  private double scales;
  private double squaredScales;

  SuccessHistory(int generations) {
    memory = new Rates[generations];
    Arrays.fill(memory, FIRST);
  }

  /** Rates near a remembered pair: F from a Cauchy distribution, and CR from a normal one. */
  Rates draw(RandomGenerator random) {
    Rates centre = memory[random.nextInt(memory.length)];
    double scale;
    do {
      scale = centre.scale() + SPREAD * Math.tan(Math.PI * (random.nextDouble() - 0.5));
    } while (scale <= 0);
    double crossover = random.nextGaussian(centre.crossover(), SPREAD);
    return new Rates(Math.min(1, scale), Math.max(0, Math.min(1, crossover)));
  }

  void reward(Rates rates, double gain) {
    gains += gain;
    crossovers += gain * rates.crossover();
    scales += gain * rates.scale();
    squaredScales += gain * rates.scale() * rates.scale();
  }

  /** Replaces the oldest pair by the successes' Lehmer mean of F and plain mean of CR. */
  void endGeneration() {
    if (scales > 0 && Double.isFinite(gains)) {
      memory[oldest] = new Rates(squaredScales / scales, crossovers / gains);
      oldest = (oldest + 1) % memory.length;
    }
    gains = 0;
    crossovers = 0;
    scales = 0;
    squaredScales = 0;
  }
}
