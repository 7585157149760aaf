package dev.rampline.heuristics.search;

import java.util.function.DoubleSupplier;

/**
 * Driving-training-based optimisation (DTBO) of Dehghani et al., equations 61 to 69 of Paul,
 * Sarkar, Dutta and Roy (2024). Not API.
 */
public final class DrivingSchool implements Optimizer {
  private static final double PRACTICE_RADIUS = 0.05;

  @Override
  public void minimise(Search search) {
    Member[] school = search.firstPopulation();
    while (search.nextIteration()) {
      school = teach(search, school, search.random()::nextDouble);
    }
  }

  /** One iteration: each member trains, imitates and practises, and keeps each step that helps. */
  static Member[] teach(Search search, Member[] members, DoubleSupplier r) {
    Member[] ranked = Member.fittest(members);
    int instructors = instructors(ranked.length, search.remaining());
    Member[] taught = new Member[ranked.length];
    for (int p = 0; p < ranked.length; p++) {
      Member instructor = ranked[search.random().nextInt(instructors)];
      Member learner = ranked[p].orFitter(train(search, ranked[p], instructor, r));
      learner = learner.orFitter(imitate(search, learner.position, instructor.position));
      taught[p] = learner.orFitter(practise(search, learner.position, r));
    }
    return taught;
  }

  /** 0.1·N·(1 − s/S), and at least one. Equation 62 prints (1 − s)/S, which is never positive. */
  static int instructors(int population, double remaining) {
    return Math.max(1, (int) (0.1 * population * remaining));
  }

  /** z' = z + r·(D − I·z), I being 1 or 2, or z + r·(z − D) if the instructor D is no better. */
  private static Member train(Search search, Member learner, Member instructor, DoubleSupplier r) {
    double[] z = learner.position;
    double[] d = instructor.position;
    if (instructor.fitness >= learner.fitness) {
      return search.memberAt(j -> z[j] + r.getAsDouble() * (z[j] - d[j]));
    }
    int intensity = 1 + search.random().nextInt(2);
    return search.memberAt(j -> z[j] + r.getAsDouble() * (d[j] - intensity * z[j]));
  }

  /** z' = ξ·z + (1 − ξ)·D, with ξ = 0.01 + 0.9·(1 − s/S). */
  private static Member imitate(Search search, double[] z, double[] d) {
    double xi = 0.01 + 0.9 * search.remaining();
    return search.memberAt(j -> xi * z[j] + (1 - xi) * d[j]);
  }

  /** z' = z + (1 − 2r)·R·(1 − s/S)·z. */
  private static Member practise(Search search, double[] z, DoubleSupplier r) {
    double radius = PRACTICE_RADIUS * search.remaining();
    return search.memberAt(j -> z[j] + (1 - 2 * r.getAsDouble()) * radius * z[j]);
  }
}
