package dev.rampline.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.BadInputException;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CostCurve;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Thermal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HeuristicTest {
  private static final Problem RIVER = Problem.of(BuiltInCases.named("hts"));

  @ParameterizedTest
  @CsvSource({
    "woa, chp7, 10094.21, 0.01",
    "woa, chp24-zones, 57997, 5",
    "owoa, hts, 43988, 5",
    "gwo, hts, 44182, 5",
    "jaya, eed10, 111497.65, 0.01",
    "chaotic-jaya, eed10, 111497.63, 0.001",
    "cso, ieee30-wind-solar, 781.89, 0.1"
  })
  void comesNearItsPublishedCost(String name, String system, double published, double percent) {
    Schedule schedule = named(name).solve(BuiltInCases.named(system));

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.cost()).isLessThan(published * (1 + percent / 100));
  }

  @ParameterizedTest
  @MethodSource("dev.rampline.heuristics.Heuristic#names")
  void repeatsForASeedAndDiffersForAnother(String name) {
    Heuristic heuristic = named(name).withBudget(6, 5);
    Schedule first = heuristic.solve(RIVER, SolveOptions.DEFAULT.withSeed(7));

    assertThat(heuristic.solve(RIVER, SolveOptions.DEFAULT.withSeed(7)).intervals())
        .isEqualTo(first.intervals());
    assertThat(heuristic.solve(RIVER, SolveOptions.DEFAULT.withSeed(8)).intervals())
        .isNotEqualTo(first.intervals());
  }

  @Test
  void chaoticJayaIsAsSteadyAsPublished() {
    Problem problem = Problem.of(BuiltInCases.named("eed10"));

    for (long seed = 1; seed <= 30; seed++) {
      assertThat(named("chaotic-jaya").solve(problem, SolveOptions.DEFAULT.withSeed(seed)).cost())
          .isLessThan(111_497.66);
    }
  }

  @Test
  void convergenceEndsOnTheObjectiveOfTheSchedule() {
    Heuristic.Run run =
        named("owoa")
            .withBudget(10, 20)
            .run(Problem.of(BuiltInCases.named("htwss-ramp")), SolveOptions.DEFAULT);

    assertThat(run.convergence()).hasSize(21);
    assertThat(run.convergence().get(20)).isCloseTo(run.schedule().objective(), within(1e-6));
  }

  @Test
  void evaluationsAreCountedAtEachStepOfTheConvergence() {
    List<Long> evaluations = new ArrayList<>();

    named("dtbo").withBudget(5, 2).run(RIVER, SolveOptions.DEFAULT, evaluations::addAll);

    assertThat(evaluations).containsExactly(5L, 20L, 35L);
  }

  @Test
  void aRunThatFindsNothingFeasibleSaysSo() {
    Case overloaded = BuiltInCases.named("eed10-lossless").withSeries(Series.ofLoad(3000));

    Heuristic.Run run = named("jaya").run(Problem.of(overloaded), SolveOptions.DEFAULT);

    assertThat(run.schedule().status()).isEqualTo(Schedule.Status.INFEASIBLE);
    assertThat(run.schedule().intervals().get(0).unservedMw()).isCloseTo(635, within(1e-6));
    assertThat(run.convergence()).allMatch(value -> value.isNaN());
  }

  @Test
  void withNoTimeLeftItReturnsTheWarmStart() {
    Problem smooth = Problem.of(BuiltInCases.named("eed10"));
    Schedule earlier = named("jaya").solve(smooth, SolveOptions.DEFAULT);
    SolveOptions hurried =
        SolveOptions.DEFAULT.withDeadline(Duration.ZERO).withWarmStart(earlier.intervals());

    Heuristic.Run run = named("woa").withBudget(null, 1_000_000).run(smooth, hurried);

    assertThat(run.convergence()).hasSize(1);
    assertThat(run.schedule().cost()).isCloseTo(earlier.cost(), within(1e-3));
  }

  @Test
  void aTimeLimitIsUsedUp() {
    SolveOptions patient = SolveOptions.DEFAULT.withTimeLimit(Duration.ofMillis(200));

    Schedule schedule = named("gwo").withBudget(4, 1).solve(RIVER, patient);

    assertThat(schedule.solveMillis()).isGreaterThanOrEqualTo(200);
  }

  @Test
  void aChaoticAlgorithmTakesAMapAndDefaultsToTheTent() {
    List<Double> costs =
        List.of("chaotic-jaya", "chaotic-jaya:tent", "chaotic-jaya:sine").stream()
            .map(name -> named(name).withBudget(6, 9).solve(RIVER, SolveOptions.DEFAULT).cost())
            .toList();

    assertThat(costs.get(0)).isEqualTo(costs.get(1)).isNotEqualTo(costs.get(2));
    assertThat(Heuristic.named("woa:tent")).isEmpty();
    assertThatThrownBy(() -> Heuristic.named("codtbo:cubic"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("chebyshev, circle, gauss");
  }

  private static Heuristic named(String name) {
    return Heuristic.named(name).orElseThrow();
  }

  @Test
  void aCostCurveIsSearchedLikeAnyOtherCost() {
    CostCurve curve =
        new CostCurve(
            List.of(
                new CostCurve.Point(0, 0),
                new CostCurve.Point(40, 400),
                new CostCurve.Point(100, 3400)));
    Case system =
        Case.builder("curve")
            .add(Thermal.of("A", 0, 100, Quadratic.ZERO).withCostCurve(curve))
            .add(Thermal.of("B", 0, 100, new Quadratic(0, 20, 0)))
            .series(Series.ofLoad(100))
            .build();

    assertThat(Heuristic.named("jaya").orElseThrow().withBudget(20, 50).solve(system).cost())
        .isBetween(1599.99, 1610.0);
  }
}
