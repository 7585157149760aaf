package dev.rampline.heuristics.search;

import dev.rampline.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * One run of an algorithm: its landscape, its random numbers, when it stops and the best point so
 * far. Not API.
 */
public final class Search {
  /** Keeps the few populations that are alive at once within some hundreds of megabytes. */
  private static final int MOST_COORDINATES = 20_000_000;

  private final Landscape landscape;
  private final SearchBudget budget;
  private final RandomGenerator random;
  private final BooleanSupplier outOfTime;
  private final Member start;
  private final List<Double> convergence = new ArrayList<>();
  private final List<Long> evaluations = new ArrayList<>();
  private long scoredPoints;
  private Member best;
  private double[] bestAsProposed;

  /**
   * Scores one member at once, so that there is an answer however early time runs out.
   *
   * @param guess that member; coordinates it lacks, or has as NaN, are drawn at random
   */
  public Search(
      Landscape landscape,
      SearchBudget budget,
      long seed,
      BooleanSupplier outOfTime,
      double[] guess) {
    if ((long) budget.population() * landscape.dimension() > MOST_COORDINATES) {
      throw new BadInputException(
          "population (%d) is too large for %d decisions; the most is %d"
              .formatted(
                  budget.population(),
                  landscape.dimension(),
                  MOST_COORDINATES / landscape.dimension()));
    }
    this.landscape = landscape;
    this.budget = budget;
    this.random = new SplittableRandom(seed);
    this.outOfTime = outOfTime;
    bestAsProposed =
        clamped(
            j ->
                j < guess.length && !Double.isNaN(guess[j])
                    ? guess[j]
                    : between(j, random.nextDouble()));
    start = scored(bestAsProposed);
    best = start;
  }

  /** The best point as it was before the landscape repaired it; a second repair might differ. */
  public double[] bestPosition() {
    return bestAsProposed.clone();
  }

  public double bestFitness() {
    return best.fitness;
  }

  /** The best fitness in the first population, and then after each iteration. */
  public List<Double> convergence() {
    return List.copyOf(convergence);
  }

  /** How many points had been scored at each step of {@link #convergence}. */
  public List<Long> evaluations() {
    return List.copyOf(evaluations);
  }

  Member best() {
    return best;
  }

  RandomGenerator random() {
    return random;
  }

  int dimension() {
    return landscape.dimension();
  }

  /** Begins the next iteration, if the budget and the time allow one. */
  boolean nextIteration() {
    convergence.add(best.fitness);
    evaluations.add(scoredPoints);
    return convergence.size() <= budget.iterations() && !outOfTime.getAsBoolean();
  }

  /** The share of the iterations still to do: 1 in the first, falling towards 0. */
  double remaining() {
    return 1 - (convergence.size() - 1.0) / budget.iterations();
  }

  /** The member at the given coordinates, each held to its bounds. */
  Member memberAt(IntToDoubleFunction coordinates) {
    if (outOfTime.getAsBoolean()) {
      return best;
    }
    double[] proposed = clamped(coordinates);
    Member member = scored(proposed);
    if (member.fitness < best.fitness) {
      best = member;
      bestAsProposed = proposed;
    }
    return member;
  }

  /** A member anywhere in the box; {@code shares} gives numbers from 0 to 1. */
  Member scattered(DoubleSupplier shares) {
    return memberAt(j -> between(j, shares.getAsDouble()));
  }

  /** A copy of x in which one coordinate takes its new value, and each other one by chance. */
  Member crossed(double[] x, double chance, IntToDoubleFunction changed) {
    int certain = x.length == 0 ? 0 : random.nextInt(x.length);
    return memberAt(
        j -> j == certain || random.nextDouble() < chance ? changed.applyAsDouble(j) : x[j]);
  }

  /** A random index below {@code size} that is not taken. There must be one. */
  int indexOtherThan(int size, int... taken) {
    while (true) {
      int index = random.nextInt(size);
      if (Arrays.stream(taken).noneMatch(other -> other == index)) {
        return index;
      }
    }
  }

  Member[] firstPopulation() {
    Member[] population = new Member[budget.population()];
    Arrays.setAll(population, i -> i == 0 ? start : scattered(random::nextDouble));
    return population;
  }

  /** The value that lies a share of the way from a coordinate's lower bound to its upper. */
  double between(int coordinate, double share) {
    return landscape.lower(coordinate) + share * range(coordinate);
  }

  double range(int coordinate) {
    return landscape.upper(coordinate) - landscape.lower(coordinate);
  }

  /** The nearest value within a coordinate's bounds. */
  double held(int coordinate, double value) {
    return Math.max(landscape.lower(coordinate), Math.min(landscape.upper(coordinate), value));
  }

  private Member scored(double[] proposed) {
    scoredPoints++;
    double[] repaired = proposed.clone();
    return new Member(repaired, landscape.fitness(repaired));
  }

  private double[] clamped(IntToDoubleFunction coordinates) {
    double[] position = new double[landscape.dimension()];
    for (int j = 0; j < position.length; j++) {
      position[j] = held(j, coordinates.applyAsDouble(j));
    }
    return position;
  }
}
