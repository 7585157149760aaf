package dev.rampline.heuristics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchTest {
  /** Its least value, 0, is away from the origin and the centre, which some algorithms favour. */
  private static final class Bowl implements Landscape {
    final int dimension;
    int evaluations;

    Bowl(int dimension) {
      this.dimension = dimension;
    }

    @Override
    public int dimension() {
      return dimension;
    }

    @Override
    public double lower(int coordinate) {
      return 1;
    }

    @Override
    public double upper(int coordinate) {
      return 10;
    }

    @Override
    public double fitness(double[] position) {
      evaluations++;
      boolean inside = Arrays.stream(position).allMatch(x -> x >= 1 && x <= 10);
      return inside ? Arrays.stream(position).map(x -> (x - 3) * (x - 3)).sum() : -1;
    }
  }

  static List<Optimizer> optimizers() {
    return Stream.concat(leads().stream(), rivals().stream()).toList();
  }

  static List<Optimizer> rivals() {
    return List.of(
        new Shade(),
        new GeneticAlgorithm(),
        new ParticleSwarm(),
        new Crows(),
        new BeeColony(),
        new Flowers(),
        new PyramidBuilders());
  }

  private static List<Optimizer> leads() {
    return List.of(
        new Whales(Whales.Draw.PER_WHALE),
        new Whales(Whales.Draw.PER_COORDINATE),
        new OppositionalWhales(Whales.Draw.PER_COORDINATE),
        new GreyWolves(),
        Jaya.plain(),
        Jaya.chaotic(ChaoticMap.TENT),
        new CompetitiveSwarm(),
        new DrivingSchool(),
        OppositionalDrivingSchool.plain(),
        OppositionalDrivingSchool.chaotic(ChaoticMap.TENT));
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void descendsToTheBottomOfABowlWithoutLeavingTheBox(Optimizer optimizer) {
    Search search =
        new Search(new Bowl(4), new SearchBudget(31, 200), 1, () -> false, new double[0]);

    optimizer.minimise(search);

    assertThat(search.bestFitness()).isBetween(0.0, 1e-2);
    assertThat(search.convergence()).hasSize(201).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void evaluatesNothingMoreOnceTimeIsUp(Optimizer optimizer) {
    Bowl bowl = new Bowl(4);

    optimizer.minimise(
        new Search(
            bowl, new SearchBudget(30, 200), 1, () -> bowl.evaluations >= 75, new double[0]));

    assertThat(bowl.evaluations).isEqualTo(75);
  }

  @Test
  void startsFromTheGuessAndDrawsWhatItLacks() {
    double[] guess = {4, Double.NaN, 99};

    double[] start =
        new Search(new Bowl(4), new SearchBudget(4, 1), 1, () -> true, guess).bestPosition();

    assertThat(start[0]).isEqualTo(4);
    assertThat(start[1]).isBetween(1.0, 10.0);
    assertThat(start[2]).isEqualTo(10);
  }

  @Test
  void theCompetitiveSwarmMovesOnlyTheLosers() {
    Bowl bowl = new Bowl(4);

    new CompetitiveSwarm()
        .minimise(new Search(bowl, new SearchBudget(60, 798), 1, () -> false, new double[0]));

    assertThat(bowl.evaluations).isEqualTo(24_000);
  }

  @ParameterizedTest
  @MethodSource("rivals")
  void aRivalEvaluatesEachMemberOnceInAnIteration(Optimizer rival) {
    for (int population : new int[] {4, 5, 60}) {
      assertThat(evaluations(rival, population, 40)).isEqualTo(population * 41);
    }
  }

  @Test
  void theChaoticSchoolMeetsAChaoticPopulationInEveryIteration() {
    Optimizer school = OppositionalDrivingSchool.chaotic(ChaoticMap.TENT);

    // Three lessons and the chaotic rival for each member; a jump adds at most one more.
    assertThat(evaluations(school, 10, 50)).isBetween(20 + 4 * 500, 20 + 5 * 500);
  }

  private static int evaluations(Optimizer optimizer, int population, int iterations) {
    Bowl bowl = new Bowl(2);
    optimizer.minimise(
        new Search(bowl, new SearchBudget(population, iterations), 1, () -> false, new double[0]));
    return bowl.evaluations;
  }

  @Test
  void instructorsFallFromATenthOfTheSchoolToOne() {
    assertThat(DrivingSchool.instructors(50, 1)).isEqualTo(5);
    assertThat(DrivingSchool.instructors(50, 0.5)).isEqualTo(2);
    assertThat(DrivingSchool.instructors(50, 0.01)).isEqualTo(1);
  }

  @Test
  void refusesAPopulationThatWouldNotFitInMemory() {
    assertThatThrownBy(
            () ->
                new Search(
                    new Bowl(40_000), new SearchBudget(501, 1), 1, () -> false, new double[0]))
        .isInstanceOf(BadInputException.class)
        .hasMessage("population (501) is too large for 40000 decisions; the most is 500");
  }
}
