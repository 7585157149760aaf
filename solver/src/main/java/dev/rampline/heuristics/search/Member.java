package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.Comparator;

/** A point whose fitness is known. Its position is never changed. */
final class Member {
  static final Comparator<Member> FITTEST_FIRST =
      Comparator.comparingDouble(member -> member.fitness);

  final double[] position;
  final double fitness;

  Member(double[] position, double fitness) {
    this.position = position;
    this.fitness = fitness;
  }

  /** The fitter of the two, and this one on a tie. */
  Member orFitter(Member other) {
    return other.fitness < fitness ? other : this;
  }

  /** As many members as {@code population} has: the fittest of it and its rivals, best first. */
  static Member[] fittest(Member[] population, Member... rivals) {
    Member[] all = Arrays.copyOf(population, population.length + rivals.length);
    System.arraycopy(rivals, 0, all, population.length, rivals.length);
    Arrays.sort(all, FITTEST_FIRST);
    return Arrays.copyOf(all, population.length);
  }
}
