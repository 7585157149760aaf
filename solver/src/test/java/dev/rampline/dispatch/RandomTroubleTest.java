package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.heuristics.Heuristic;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Weights;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class RandomTroubleTest {
  @Property(seed = "1")
  void theSearchCountsWhatTheEvaluatorDoesAndItsBoundHolds(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 10) int units,
      @ForAll @IntRange(min = 1, max = 8) int length,
      @ForAll boolean hourly) {
    Problem problem =
        RandomTrouble.in(new RandomFleet(seed, units, length, hourly ? 60 : 15).system, seed);

    DispatchSearch search =
        DispatchSearch.relaxed(
                problem,
                Premises.NONE,
                List.of(),
                new Effort(SolveOptions.DEFAULT, System.nanoTime()))
            .completed(Chance.seeded(seed));
    Evaluation evaluation = Evaluator.evaluate(problem, search.intervals());

    assertThat(search.hasSolution()).isTrue();
    assertThat(evaluation.violations()).allMatch(Violation::soft);
    if (evaluation.violations().stream().allMatch(violation -> violation.unit() == null)) {
      double tolerance = 1e-3 + 1e-5 * Math.abs(evaluation.objective());
      assertThat(search.cost() * problem.system().hours())
          .isCloseTo(evaluation.objective(), within(tolerance));
      assertThat(search.lowerBound())
          .isFinite()
          .isLessThanOrEqualTo(evaluation.objective() + tolerance);
    }
  }

  @Property(seed = "2")
  void everyPopulationAlgorithmKeepsTheLimitsAndScoresAsTheEvaluatorDoes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 10) int units,
      @ForAll @IntRange(min = 1, max = 8) int length) {
    Problem problem = RandomTrouble.in(new RandomFleet(seed, units, length, 15).system, seed);

    for (String name : Heuristic.names()) {
      Heuristic.Run run =
          Heuristic.named(name).orElseThrow().withBudget(6, 4).run(problem, SolveOptions.DEFAULT);
      Evaluation evaluation = Evaluator.evaluate(problem, run.schedule().intervals());
      double fitness = run.convergence().get(run.convergence().size() - 1);

      assertThat(evaluation.violations()).allMatch(Violation::soft);
      if (!Double.isNaN(fitness)) {
        assertThat(evaluation.violations()).isEmpty();
        assertThat(fitness)
            .isCloseTo(evaluation.objective(), within(1e-6 * Math.abs(fitness) + 1e-3));
      }
    }
  }

  @Property(seed = "3", tries = 20)
  void aScheduleCutShortStillKeepsEveryHardLimit(@ForAll long seed) {
    Problem problem = RandomTrouble.in(new RandomFleet(seed, 12, 8, 60).system, seed);
    long longAgo = System.nanoTime() - Duration.ofHours(1).toNanos();

    DispatchSearch search =
        DispatchSearch.relaxed(
                problem,
                Premises.NONE,
                List.of(),
                new Effort(SolveOptions.DEFAULT.withDeadline(Duration.ZERO), longAgo))
            .completed(Chance.PLAIN);

    assertThat(search.hasSolution()).isFalse();
    assertThat(Evaluator.evaluate(problem, search.intervals()).violations())
        .allMatch(Violation::soft);
  }

  /** The reference tries every quarter of a MW for the one unit whose intervals are linked. */
  @Property(seed = "4", tries = 30)
  void aRampingUnitUnderCapsMatchesADynamicProgramme(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double share = 1.0 / (1 << random.nextInt(5));
    int ramp = 4 * random.nextInt(3, 9);
    int initial = random.nextInt(20, 60);
    double[] load = random.ints(5, 110, 200).asDoubleStream().toArray();
    List<Double> caps =
        IntStream.range(0, 5).mapToObj(t -> t < 3 ? 100.0 : random.nextInt(40, 90)).toList();
    Thermal slow =
        Thermal.of("slow", 20, 100, new Quadratic(5, 10, 0.1))
            .withRamp(Ramp.of(ramp).withInitialMw((double) initial));
    Thermal fast = Thermal.of("fast", 0, 300, new Quadratic(0, 15, 0.05));
    Case system = Case.builder("two").add(slow, fast).series(Series.ofLoad(load)).build();

    Schedule schedule =
        new Dispatcher()
            .solve(
                new Problem(system, List.of(4), Map.of(), Map.of("slow", caps), share),
                SolveOptions.DEFAULT);

    double[] least = new double[401];
    Arrays.setAll(least, k -> k == 4 * initial ? 0 : Double.POSITIVE_INFINITY);
    for (int t = 0; t < load.length; t++) {
      double hours = t == 0 ? share : 1;
      int steps = (int) (4 * ramp * hours);
      double[] before = least.clone();
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      for (int k = 80; k <= 4 * caps.get(t); k++) {
        least[k] =
            hours * (slow.costAt(k / 4.0) + fast.costAt(load[t] - k / 4.0))
                + Arrays.stream(before, Math.max(0, k - steps), Math.min(401, k + steps + 1))
                    .min()
                    .orElseThrow();
      }
    }
    double expected = Arrays.stream(least).min().orElseThrow();
    assertThat(schedule.objective()).isCloseTo(expected, within(0.02));
    assertThat(schedule.lowerBound()).isCloseTo(expected, within(0.02));
  }

  /**
   * A store with less energy than it could use levels the price, whatever the intervals' lengths.
   */
  @Property(seed = "5", tries = 30)
  void aStoreIsSpreadOverTimeAndNotOverIntervals(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double share = Math.pow(3600, -random.nextDouble());
    double mwh = random.nextDouble(25, 40);
    double firstMw = random.nextDouble(190, 210);
    Thermal gas = Thermal.of("gas", 0, 300, new Quadratic(0, 20, 0.1));
    Storage store = new Storage("store", -100, 100, 50.0, 0, mwh, null, 1, 1, 0, null);
    Case system = Case.builder("store").add(gas, store).series(Series.ofLoad(firstMw, 200)).build();

    Schedule schedule =
        new Dispatcher()
            .solve(
                new Problem(system, List.of(1), Map.of(), Map.of(), share), SolveOptions.DEFAULT);

    double levelMw = (share * firstMw + 200 - mwh) / (1 + share);
    assertThat(schedule.objective()).isCloseTo((1 + share) * gas.costAt(levelMw), within(1e-3));
    assertThat(schedule.lowerBound()).isCloseTo(schedule.objective(), within(1e-3));
    for (Interval interval : schedule.intervals()) {
      assertThat(interval.powerMw().get("gas")).isCloseTo(levelMw, within(1e-3));
      assertThat(interval.price()).isCloseTo(20 + 0.2 * levelMw, within(1e-3));
    }
  }

  @Test
  void aUnitRisesByWhatIsLeftOfItsRampAfterATrip() {
    Thermal unit =
        Thermal.of("A", 0, 200, new Quadratic(0, 10, 0))
            .withRamp(Ramp.of(120).withInitialMw(100.0));
    Case system =
        Case.builder("trip").intervalMinutes(1).add(unit).series(Series.ofLoad(150, 150)).build();

    Schedule schedule =
        new Dispatcher()
            .solve(new Problem(system, List.of(1), Map.of(), Map.of(), 0.25), SolveOptions.DEFAULT);

    assertThat(schedule.intervals())
        .extracting(each -> each.powerMw().get("A"))
        .containsExactly(100.5, 102.5);
    assertThat(schedule.intervals().get(0).price()).isCloseTo(system.unservedCost(), within(1e-3));
  }

  @Test
  void aNetworksShortIntervalHasTheSamePricesAndItsShareOfTheObjective() {
    Case system = BuiltInCases.named("ieee57-chp").withObjective(new Weights(1, 0, 5, 100, 1000));
    Schedule whole = new Dispatcher().solve(system);

    Schedule part =
        new Dispatcher()
            .solve(
                new Problem(system, List.of(0), Map.of(), Map.of(), 1 / 3600.0),
                SolveOptions.DEFAULT);

    assertThat(part.shortfalls()).isEmpty();
    assertThat(3600 * part.objective())
        .isCloseTo(whole.objective(), within(1e-4 * whole.objective()));
    assertThat(part.intervals().get(0).price())
        .isCloseTo(whole.intervals().get(0).price(), within(0.05));
  }
}
