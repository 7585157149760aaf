package dev.rampline.heuristics.search;

import dev.rampline.model.BadInputException;

/** How many members a search has, and how often it moves them. Not API. */
public record SearchBudget(int population, int iterations) {
  public static final int MOST_ITERATIONS = 1_000_000;

  private static final int LEAST_POPULATION = 4;
  private static final int MOST_POPULATION = 10_000;

  public SearchBudget {
    requireWithin("population", population, LEAST_POPULATION, MOST_POPULATION);
    requireWithin("iterations", iterations, 1, MOST_ITERATIONS);
  }

  private static void requireWithin(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException(name + " (" + value + ") must be from " + least + " to " + most);
    }
  }
}
