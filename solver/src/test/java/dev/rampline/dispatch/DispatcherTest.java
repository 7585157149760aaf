package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.BadInputException;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Weights;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatcherTest {
  private static final Solver SOLVER = new Dispatcher();

  /**
   * The best objectives known, from exact methods or from far longer searches than the solver's.
   */
  @ParameterizedTest
  @CsvSource({
    "eed10, cost=1, 111497.6308, 0.001, 0.001",
    "eld40, cost=1, 121412.5355, 0.001, 0.05",
    "ded10, cost=1, 1016119.028, 0.05, 0.2",
    "deed10, cost=1, 2335473.45, 0.01, 0.15",
    "deed10-wind-solar, emission=1, 205411.2475, 0.001, 0.001",
    "hts, cost=1, 41093.14022, 0.2, 0.6",
    "hts, emission=1, 17082.46553, 0.2, 0.7",
    "htwss-ramp, cost=1, 29178.07639, 0.2, 0.6",
    "chp7-zones, cost=1, 10101.26144, 0.001, 0.001",
    "chp24-nonconvex, cost=1, 57825.43652, 0.001, 0.1",
    "chp192, cost=1, 462393.5113, 0.001, 0.01",
    "chp24-day, cost=1, 2522151.62, 0.05, 0.02"
  })
  void comesNearTheBestKnownWithABoundBelowIt(
      String name, String weights, double best, double percentAbove, double gapPercent) {
    Schedule schedule =
        SOLVER.solve(BuiltInCases.named(name).withObjective(Weights.parse(weights)));

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.objective()).isLessThan(best * (1 + percentAbove / 100));
    assertThat(schedule.lowerBound()).isLessThan(best * (1 + 1e-8));
    assertThat(schedule.gapPercent()).isLessThan(gapPercent);
  }

  @Test
  void repeatsExactlyForASeed() {
    Problem problem = Problem.of(new RandomFleet(3, 12, 12, 60).system);
    SolveOptions options = SolveOptions.DEFAULT.withSeed(7);

    assertThat(SOLVER.solve(problem, options).intervals())
        .isEqualTo(SOLVER.solve(problem, options).intervals());
  }

  @Test
  void aDeadlineThatHasPassedStillGivesACheckedScheduleThoughADearerOne() {
    Problem problem = Problem.of(BuiltInCases.named("hts"));

    Schedule hurried = SOLVER.solve(problem, SolveOptions.DEFAULT.withDeadline(Duration.ZERO));

    assertThat(hurried.intervals()).hasSize(24);
    assertThat(hurried.objective())
        .isGreaterThan(SOLVER.solve(problem, SolveOptions.DEFAULT).objective());
  }

  @Test
  void aSearchWithNoTimeAtAllFallsBackOnTheEarlierPlan() {
    Problem problem = Problem.of(BuiltInCases.named("deed10"));
    Schedule earlier = SOLVER.solve(problem, SolveOptions.DEFAULT);
    long longAgo = System.nanoTime() - Duration.ofMinutes(1).toNanos();

    DispatchSearch search =
        DispatchSearch.relaxed(
                problem,
                Premises.NONE,
                earlier.intervals(),
                new Effort(SolveOptions.DEFAULT.withDeadline(Duration.ZERO), longAgo))
            .completed(Chance.PLAIN);

    assertThat(search.hasSolution()).isFalse();
    assertThat(Evaluator.evaluate(problem, search.intervals()).objective())
        .isCloseTo(earlier.objective(), within(0.01));
  }

  @Test
  void aWarmStartIsNeverMadeWorse() {
    Problem problem = Problem.of(BuiltInCases.named("hts"));
    Schedule first = SOLVER.solve(problem, SolveOptions.DEFAULT);

    Schedule again =
        SOLVER.solve(problem, SolveOptions.DEFAULT.withSeed(2).withWarmStart(first.intervals()));

    assertThat(again.objective()).isLessThan(first.objective() + 0.01);
  }

  @Test
  void aWarmStartFromAnotherFleetDoesNoHarm() {
    List<Interval> foreign = SOLVER.solve(BuiltInCases.named("chp7")).intervals();

    Schedule schedule =
        SOLVER.solve(
            Problem.of(BuiltInCases.named("hts")), SolveOptions.DEFAULT.withWarmStart(foreign));

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.gapPercent()).isLessThan(1);
  }

  @Test
  void aSearchOnAllCoresGivesOneScheduleWithItsBound() {
    Schedule schedule =
        SOLVER.solve(
            Problem.of(BuiltInCases.named("chp7")),
            SolveOptions.DEFAULT.withTimeLimit(Duration.ofMillis(300)));

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.lowerBound()).isBetween(10_000.0, schedule.objective());
  }

  @Test
  void aHundredUnitsOfEveryKindAreDispatchedAtFifteenMinutes() {
    Case system = new RandomFleet(1, 100, 32, 15).system;

    Schedule schedule = SOLVER.solve(system);

    assertThat(
            List.of(
                system.chp(),
                system.boilers(),
                system.hydro(),
                system.wind(),
                system.solar(),
                system.storage()))
        .noneMatch(List::isEmpty);
    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.gapPercent()).isLessThan(0.5);
  }

  @Test
  void aZoneWiderThanTheRampIsNeverCrossed() {
    Thermal trapped =
        Thermal.of("A", 0, 200, new Quadratic(0, 10, 0))
            .withProhibitedZones(List.of(new Range(60, 100)))
            .withRamp(Ramp.of(30).withInitialMw(40.0));
    Case system =
        Case.builder("trap")
            .add(trapped, Thermal.of("B", 0, 200, new Quadratic(0, 50, 0)))
            .series(Series.ofLoad(150, 150, 150))
            .build();

    assertThat(SOLVER.solve(system).intervals())
        .extracting(interval -> interval.powerMw().get("A"))
        .containsExactly(60.0, 60.0, 60.0);
  }

  @Test
  void aFleetIsNotOverfilledToCoverATripItCannotMake() {
    Storage fleet = new Storage("EV", -100, 0, 50.0, 0, 50, null, 1, 1, 0, null);
    Series day = Series.ofLoad(20, 20, 20, 20).with(Series.Kind.DRIVING, "EV", 0, 400, 0, 0);
    Case system =
        Case.builder("trip")
            .add(Thermal.of("A", 0, 200, new Quadratic(0, 10, 0)), fleet)
            .series(day)
            .build();

    assertThat(SOLVER.solve(system).shortfalls())
        .isNotEmpty()
        .allMatch(shortfall -> shortfall.what().contains("below"));
  }

  @Test
  void aPlantMissesItsMinimumRatherThanUseWaterItDoesNotHave() {
    Hydro plant =
        new Hydro(
            "H",
            20,
            100,
            0,
            1000,
            60,
            null,
            0,
            100,
            0,
            new Hydro.Output(0, 0, 0, 0, 1, 0),
            Hydro.Head.START,
            null,
            0,
            List.of());
    Case system =
        Case.builder("dry")
            .add(Thermal.of("A", 0, 200, new Quadratic(0, 10, 0)), plant)
            .series(Series.ofLoad(99, 99, 99, 99))
            .build();

    assertThat(SOLVER.solve(system).shortfalls())
        .isNotEmpty()
        .allMatch(shortfall -> shortfall.what().startsWith("power"));
  }

  @Test
  void aUnitThatCanConsumeReturnsFromAnOutageWithinOneRampOfZero() {
    Series day = Series.ofLoad(50, 50).withAvailable("pump", List.of(false, true));
    Case system =
        Case.builder("pump")
            .add(
                Thermal.of("A", 0, 200, new Quadratic(0, 10, 0)),
                Thermal.of("pump", -40, 10, new Quadratic(0, 30, 0)).withRamp(Ramp.of(25)))
            .series(day)
            .build();

    assertThat(SOLVER.solve(system).intervals().get(1).powerMw()).containsEntry("pump", -25.0);
  }

  @Test
  void aUnitThatMustConsumeReturnsAtItsLeastConsumptionIfARampFallsShortOfThat() {
    Case system =
        Case.builder("pump")
            .add(
                Thermal.of("A", 0, 200, new Quadratic(0, 10, 0)),
                Thermal.of("pump", -50, -10, new Quadratic(0, 30, 0)).withRamp(Ramp.of(4)))
            .series(Series.ofLoad(50, 50, 50).withAvailable("pump", List.of(false, true, true)))
            .build();

    assertThat(SOLVER.solve(system).intervals())
        .extracting(interval -> interval.powerMw().get("pump"))
        .containsExactly(0.0, -10.0, -14.0);
  }

  @Test
  void aProblemTooLargeToSolveAtOnceIsRefused() {
    Case years = BuiltInCases.named("eld40").withSeries(Series.ofLoad(new double[20_000]));

    assertThatThrownBy(() -> SOLVER.solve(years))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(
            "40 units can be solved for at most 12500 intervals at once, not 20000");
  }

  @Test
  void aUnitWhoseZoneCoversItsMinimumReturnsAtTheZonesTop() {
    Thermal zoned =
        Thermal.of("Z", 20, 200, new Quadratic(0, 5, 0))
            .withProhibitedZones(List.of(new Range(10, 60)))
            .withRamp(Ramp.of(30));
    Series day = Series.ofLoad(150, 150).withAvailable("Z", List.of(false, true));
    Case system =
        Case.builder("zoned")
            .add(Thermal.of("A", 0, 200, new Quadratic(0, 10, 0)), zoned)
            .series(day)
            .build();

    assertThat(SOLVER.solve(system).intervals().get(1).powerMw()).containsEntry("Z", 60.0);
  }

  @Test
  void aScheduleThatMissesATargetCarriesNoBound() {
    Storage fleet = new Storage("EV", -11, 0, 100.0, 0, 0, 26.0, 1, 1, 0, null);
    Case system =
        Case.builder("late")
            .add(Thermal.of("A", 0, 200, new Quadratic(0, 10, 0)), fleet)
            .series(Series.ofLoad(50, 50))
            .build();

    Schedule schedule = SOLVER.solve(system);

    assertThat(schedule.shortfalls())
        .singleElement()
        .satisfies(shortfall -> assertThat(shortfall.amount()).isCloseTo(4, within(1e-4)));
    assertThat(schedule.lowerBound()).isNull();
  }
}
