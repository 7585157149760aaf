package dev.rampline.heuristics.search;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The oppositional (ODTBO) and chaotic oppositional (CODTBO) driving schools of Paul, Sarkar, Dutta
 * and Roy (2024), sections 4.2 to 4.5. Not API.
 */
public final class OppositionalDrivingSchool implements Optimizer {
  /** Equation 72: the rate falls from this to 0 over the run. */
  private static final double FIRST_JUMPING_RATE = 0.6;

  private final @Nullable ChaoticMap map;

  private OppositionalDrivingSchool(@Nullable ChaoticMap map) {
    this.map = map;
  }

  public static OppositionalDrivingSchool plain() {
    return new OppositionalDrivingSchool(null);
  }

  /** The map gives a rival population in each iteration, and every number r of the equations. */
  public static OppositionalDrivingSchool chaotic(ChaoticMap map) {
    return new OppositionalDrivingSchool(map);
  }

  @Override
  public void minimise(Search search) {
    DoubleSupplier r = map == null ? search.random()::nextDouble : map.shares(search.random());
    Member[] school = Opposition.fittestWithOpposites(search, search.firstPopulation());
    while (search.nextIteration()) {
      if (map != null) {
        // Steps 5 and 6, to which step 24 returns.
        Member[] chaotic = new Member[school.length];
        Arrays.setAll(chaotic, i -> search.scattered(r));
        school = Member.fittest(school, chaotic);
      }
      school = DrivingSchool.teach(search, school, r);
      if (search.random().nextDouble() < FIRST_JUMPING_RATE * search.remaining()) {
        school = Opposition.fittestWithQuasiOpposites(search, school, r);
      }
    }
  }
}
