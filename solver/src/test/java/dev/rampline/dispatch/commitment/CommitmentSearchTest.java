package dev.rampline.dispatch.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.dispatch.RandomFleet;
import dev.rampline.dispatch.RandomSwitching;
import dev.rampline.dispatch.RandomTrade;
import dev.rampline.dispatch.RandomTrouble;
import dev.rampline.dispatch.Rescaling;
import dev.rampline.dispatch.Straightened;
import dev.rampline.dispatch.context.Commitments;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class CommitmentSearchTest {
  private static final Solver SOLVER = new Dispatcher();

  private static Problem problem(long seed, int units, int length) {
    Case system =
        RandomSwitching.in(
            new RandomFleet(seed, units, length, seed % 3 == 0 ? 15 : 60).system, seed);
    system = seed % 5 < 3 ? system : RandomTrade.in(system, seed);
    return seed % 2 == 0 ? Problem.of(system) : RandomTrouble.in(system, seed);
  }

  private static Effort effort() {
    return new Effort(SolveOptions.DEFAULT, System.nanoTime());
  }

  /** The reference dispatches every pattern, and lets the evaluator say which are allowed. */
  @Property(seed = "1", tries = 15)
  void aTinyFleetMatchesBruteForceAndItsBoundHolds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int units) {
    assertMatchesBruteForce(seed, units);
  }

  static void assertMatchesBruteForce(long seed, int units) {
    assertMatchesBruteForce(problem(seed, units, 6 / units), seed, 0.01);
  }

  /** Here it is branch and bound that finds the schedule and proves the bound. */
  @Property(seed = "6", tries = 15)
  void aTinyLinearSiteMatchesBruteForceClosely(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int units) {
    assertLinearMatchesBruteForce(seed, units);
  }

  static void assertLinearMatchesBruteForce(long seed, int units) {
    Case fleet =
        Straightened.of(new RandomFleet(seed, units, 6 / units, seed % 3 == 0 ? 15 : 60).system);
    Case system = RandomTrade.in(RandomSwitching.in(fleet, seed), seed);
    assertMatchesBruteForce(
        seed % 2 == 0 ? Problem.of(system) : RandomTrouble.in(system, seed), seed, 0.001);
  }

  private static void assertMatchesBruteForce(Problem problem, long seed, double share) {
    int length = problem.series().length();
    List<String> ids =
        problem.system().units().stream()
            .filter(unit -> unit instanceof Generator generator && generator.commitment() != null)
            .map(Unit::id)
            .toList();
    double least = Double.POSITIVE_INFINITY;
    for (int bits = 0; bits < 1 << (ids.size() * length); bits++) {
      least = Math.min(least, objectiveOf(problem, ids, bits));
    }

    DispatchSearch search =
        CommitmentSearch.run(problem, Premises.NONE, List.of(), effort(), Chance.seeded(seed));

    Evaluation evaluation = Evaluator.evaluate(problem, search.intervals());
    assertThat(evaluation.violations()).allMatch(Violation::soft);
    if (least < Double.POSITIVE_INFINITY) {
      assertThat(search.lowerBound())
          .isFinite()
          .isLessThanOrEqualTo(least + 1e-3 + 1e-6 * Math.abs(least));
      assertThat(evaluation.objective())
          .isLessThanOrEqualTo(least + 1e-3 + share * Math.abs(least));
    }
  }

  private static double objectiveOf(Problem problem, List<String> ids, int bits) {
    int length = problem.series().length();
    Map<String, Runs> pattern = new HashMap<>();
    for (String id : ids) {
      int own = bits >> (pattern.size() * length);
      Runs runs = Runs.where(length, t -> (own >> t & 1) == 1);
      if (IntStream.range(0, length)
          .anyMatch(t -> runs.isOn(t) && !problem.series().isAvailable(id, t))) {
        return Double.POSITIVE_INFINITY;
      }
      pattern.put(id, runs);
    }
    DispatchSearch search =
        DispatchSearch.relaxed(
            problem, Premises.NONE.with(new Commitments(pattern)), List.of(), effort());
    if (!isAllowed(Evaluator.evaluate(problem, search.intervals()), Violation::soft)) {
      return Double.POSITIVE_INFINITY;
    }
    Evaluation evaluation =
        Evaluator.evaluate(problem, search.completed(Chance.seeded(1)).intervals());
    return isAllowed(evaluation, violation -> violation.unit() == null)
        ? evaluation.objective()
        : Double.POSITIVE_INFINITY;
  }

  private static boolean isAllowed(Evaluation evaluation, Predicate<Violation> tolerated) {
    return evaluation.violations().stream().allMatch(tolerated);
  }

  @Property(seed = "2", tries = 20)
  void anyMixOfKindsKeepsItsLimitsAndCostsWhatTheSearchCounted(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 8) int units,
      @ForAll @IntRange(min = 1, max = 8) int length) {
    assertCountedRight(seed, units, length);
  }

  static void assertCountedRight(long seed, int units, int length) {
    Problem problem = problem(seed, units, length);

    DispatchSearch search =
        CommitmentSearch.run(problem, Premises.NONE, List.of(), effort(), Chance.seeded(seed));

    Evaluation evaluation = Evaluator.evaluate(problem, search.intervals());
    assertThat(search.hasSolution()).isTrue();
    assertThat(evaluation.violations()).allMatch(Violation::soft);
    if (isAllowed(evaluation, violation -> violation.unit() == null)) {
      double tolerance = 1e-2 + 1e-5 * Math.abs(evaluation.objective());
      assertThat(search.cost() * problem.system().hours())
          .isCloseTo(evaluation.objective(), within(tolerance));
      assertThat(search.lowerBound())
          .isFinite()
          .isLessThanOrEqualTo(evaluation.objective() + tolerance);
    }
  }

  @Property(seed = "3", tries = 15)
  void aSearchCutShortStillKeepsEveryHardLimit(@ForAll long seed) {
    assertSoundWhenCutShort(seed);
  }

  static void assertSoundWhenCutShort(long seed) {
    Problem problem = problem(seed, 10, 8);
    long longAgo = System.nanoTime() - Duration.ofHours(1).toNanos();
    Effort overdue = new Effort(SolveOptions.DEFAULT.withDeadline(Duration.ZERO), longAgo);

    DispatchSearch search =
        CommitmentSearch.run(problem, Premises.NONE, List.of(), overdue, Chance.seeded(seed));

    assertThat(Evaluator.evaluate(problem, search.intervals()).violations())
        .allMatch(Violation::soft);
  }

  @Property(seed = "4", tries = 8)
  void otherUnitsOfPowerAndMoneyChangeNothingButTheUnits(@ForAll long seed) {
    assertScales(seed);
  }

  static void assertScales(long seed) {
    Case system = RandomSwitching.in(new RandomFleet(seed, 4, 4, 60).system, seed);
    Rescaling scale = seed % 2 == 0 ? new Rescaling(1e-6, 1e6, 1e8) : new Rescaling(1e3, 1, 1);

    Schedule plain = SOLVER.solve(system);
    Schedule scaled = SOLVER.solve(scale.of(system));

    assertThat(scaled.status()).isEqualTo(plain.status());
    assertThat(scaled.objective() / scale.objective())
        .isCloseTo(plain.objective(), withinPercentage(0.01));
  }

  @Property(seed = "5", tries = 10)
  void aPlanThatBreaksTheRulesIsMended(@ForAll long seed) {
    assertMendsAPlan(seed);
  }

  static void assertMendsAPlan(long seed) {
    Problem problem = problem(seed, 4, 6);
    SplittableRandom random = new SplittableRandom(seed);
    List<Interval> plan = new ArrayList<>();
    for (int t = 0; t < 5; t++) {
      IntervalDraft draft = new IntervalDraft();
      problem
          .system()
          .units()
          .forEach(unit -> draft.put(Attribute.ON, unit.id(), random.nextBoolean()));
      plan.add(draft.build());
    }

    Schedule schedule = SOLVER.solve(problem, SolveOptions.DEFAULT.withWarmStart(plan));

    assertThat(Evaluator.evaluate(problem, schedule.intervals()).violations())
        .allMatch(Violation::soft);
  }
}
