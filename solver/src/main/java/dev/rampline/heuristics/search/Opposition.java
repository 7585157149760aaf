package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Opposition-based learning: a population competes with its mirror image in the box's centre. */
final class Opposition {
  private Opposition() {}

  /** The fittest of the members and their opposites, lower + upper − x. */
  static Member[] fittestWithOpposites(Search search, Member[] population) {
    return fittestWithQuasiOpposites(search, population, () -> 1);
  }

  /** As above, with each coordinate only a drawn share of the way from the centre to its mirror. */
  static Member[] fittestWithQuasiOpposites(
      Search search, Member[] population, DoubleSupplier shares) {
    Member[] opposites = new Member[population.length];
    Arrays.setAll(opposites, i -> mirrored(search, population[i].position, shares));
    return Member.fittest(population, opposites);
  }

  private static Member mirrored(Search search, double[] x, DoubleSupplier shares) {
    return search.memberAt(
        j -> {
          double centre = search.between(j, 0.5);
          return centre + shares.getAsDouble() * (centre - x[j]);
        });
  }
}
