package dev.rampline.heuristics.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.RandomFleet;
import dev.rampline.dispatch.Rescaling;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import dev.rampline.model.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final Quadratic FUEL = new Quadratic(0, 20, 0.001);
  private static final Thermal SLACK = Thermal.of("slack", 0, 500, FUEL);

  @Property(tries = 400, seed = "6")
  void anyPointOfAnyProblemKeepsEveryHardLimit(@ForAll long seed) {
    assertAgreesWithTheEvaluator(RandomProblems.of(seed), seed);
  }

  @Property(tries = 500, seed = "8")
  void aUnitThatConsumesKeepsEveryHardLimitThroughOutagesAndCaps(@ForAll long seed) {
    assertAgreesWithTheEvaluator(RandomProblems.ofConsumer(seed), seed);
  }

  @Property(tries = 100, seed = "7")
  void anyPointIsJudgedAsTheEvaluatorJudgesItInAnyUnits(@ForAll long seed, @ForAll boolean tiny) {
    Rescaling scale = tiny ? new Rescaling(1e-6, 1, 1e-6) : new Rescaling(1e3, 1e6, 1e8);

    assertAgreesWithTheEvaluator(
        Problem.of(scale.of(new RandomFleet(seed, 6, 4, 60).system)), seed);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e3})
  void aNetworkIsBalancedAtAnySize(double power) {
    Case grid = new Rescaling(power, 1, 1).of(BuiltInCases.named("ieee30-wind-solar"));
    for (long seed = 0; seed < 10; seed++) {
      assertAgreesWithTheEvaluator(Problem.of(grid), seed);
    }
  }

  /** The papers' algorithms refuse commitment. */
  static Stream<String> casesWithEveryUnitOn() {
    return BuiltInCases.names().stream()
        .filter(
            name ->
                BuiltInCases.named(name).units().stream()
                    .noneMatch(
                        unit -> unit instanceof Generator each && each.commitment() != null));
  }

  @ParameterizedTest
  @MethodSource("casesWithEveryUnitOn")
  void fitnessIsTheEvaluatorsObjective(String name) {
    Case system = BuiltInCases.named(name);
    Weights weights = system.network() == null ? Weights.of(1, 2) : new Weights(1, 2, 3, 4, 5);
    for (long seed = 0; seed < 10; seed++) {
      assertAgreesWithTheEvaluator(Problem.of(system.withObjective(weights)), seed);
    }
  }

  @Test
  void aUnitInsideAZoneGoesToItsNearerEdge() {
    Thermal zoned =
        Thermal.of("zoned", 0, 100, FUEL).withProhibitedZones(List.of(new Range(40, 60)));
    Case system = Case.builder("zones").add(SLACK, zoned).series(Series.ofLoad(200, 200)).build();

    List<Interval> plan = plan(system, 0, 0, 45, 55);

    assertThat(powerOf("zoned", plan)).containsExactly(40, 60);
    assertThat(powerOf("slack", plan)).containsExactly(160, 140);
  }

  @Test
  void whatTheSlackUnitCannotGivePassesOnAndIsAtLastUnserved() {
    Thermal small = Thermal.of("small", 0, 100, FUEL);
    Case system = Case.builder("tight").add(SLACK, small).series(Series.ofLoad(560, 650)).build();

    List<Interval> plan = plan(system, 0, 0, 0, 0);

    assertThat(powerOf("small", plan)).containsExactly(60, 100);
    assertThat(plan).extracting(Interval::unservedMw).containsExactly(0.0, 50.0);
  }

  @Test
  void aStrongRippleDrawsAUnitToItsValvePointOnlyWhereCostCounts() {
    Thermal rippled =
        Thermal.of("rippled", 10, 200, FUEL).withValvePoint(new ValvePoint(100, Math.PI / 50));
    Case system = Case.builder("valves").add(SLACK, rippled).series(Series.ofLoad(300)).build();

    assertThat(powerOf("rippled", plan(system, 0, 70))[0]).isCloseTo(60, within(1e-9));
    assertThat(powerOf("rippled", plan(system.withObjective(Weights.of(0, 1)), 0, 70))[0])
        .isEqualTo(70);
  }

  @Test
  void aStoreChargesInTimeForItsTarget() {
    Storage store = new Storage("store", -10, 10, 50.0, 0, 0, 15.0, 1, 1, 0, null);
    Case system = Case.builder("store").add(SLACK, store).series(Series.ofLoad(99, 99, 99)).build();

    assertThat(powerOf("store", plan(system, 0, 0, 0, 10, 10, 10))).containsExactly(0, -5, -10);
  }

  @Test
  void aHydroPlantFollowsTheLoadWhenNothingElseCan() {
    Hydro.Output twicePerUnit = new Hydro.Output(0, 0, 0, 0, 2, 0);
    Hydro dam =
        new Hydro(
            "dam",
            0,
            100,
            0,
            900,
            500,
            null,
            0,
            50,
            0,
            twicePerUnit,
            Hydro.Head.END,
            null,
            0,
            List.of());
    Case system = Case.builder("river").add(dam).series(Series.ofLoad(30, 80)).build();

    assertThat(powerOf("dam", plan(system, 25, 25)))
        .containsExactly(new double[] {30, 80}, within(1e-6));
  }

  @Test
  void aLoadPastVoltageCollapseIsShedInThatIntervalAlone() {
    Case grid = BuiltInCases.named("ieee30-wind-solar");
    Problem problem = Problem.of(grid.withSeries(Series.ofLoad(283, 5000, 283)));
    Encoding encoding = new Encoding(problem);

    List<Interval> plan = encoding.plan(randomPoint(encoding, 1));

    assertThat(Evaluator.evaluate(problem, plan).violations()).allMatch(Violation::soft);
    assertThat(plan).extracting(each -> each.unservedMw() > 0).containsExactly(false, true, false);
  }

  private static void assertAgreesWithTheEvaluator(Problem problem, long seed) {
    Encoding encoding = new Encoding(problem);
    double[] point = randomPoint(encoding, seed);

    Evaluation evaluation = Evaluator.evaluate(problem, encoding.plan(point));
    double fitness = encoding.fitness(point);

    assertThat(evaluation.violations()).allMatch(Violation::soft);
    assertThat(Encoding.isFeasible(fitness)).isEqualTo(evaluation.isFeasible());
    if (evaluation.isFeasible()) {
      assertThat(fitness).isCloseTo(evaluation.objective(), withinPercentage(1e-6));
    }
  }

  private static double[] randomPoint(Encoding encoding, long seed) {
    Random random = new Random(seed);
    double[] point = new double[encoding.dimension()];
    Arrays.setAll(
        point,
        j -> {
          double share = Bounds.clamp(random.nextDouble(-0.2, 1.2), 0, 1);
          return (1 - share) * encoding.lower(j) + share * encoding.upper(j);
        });
    return point;
  }

  /** The point lists each unit's decisions in turn, by interval. */
  private static List<Interval> plan(Case system, double... point) {
    return new Encoding(Problem.of(system)).plan(point);
  }

  private static double[] powerOf(String unit, List<Interval> plan) {
    return plan.stream()
        .mapToDouble(each -> each.powerMw().getOrDefault(unit, Double.NaN))
        .toArray();
  }
}
