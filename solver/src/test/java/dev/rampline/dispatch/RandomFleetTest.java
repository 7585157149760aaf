package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.search.DispatchSearch;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.kinds.UnitKind;
import dev.rampline.model.kinds.UnitKinds;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class RandomFleetTest {
  private static final Solver SOLVER = new Dispatcher();

  /**
   * The properties here and in {@link RandomTradeTest} say nothing of a kind that the fleets leave
   * out.
   */
  @Test
  void everyKindOfUnitAppearsInTheFleets() {
    List<String> drawn =
        IntStream.range(0, 40)
            .boxed()
            .flatMap(
                seed ->
                    RandomTrade.in(new RandomFleet(seed, 8, 1, 60).system, seed).units().stream())
            .map(unit -> UnitKinds.of(unit).name())
            .distinct()
            .toList();

    assertThat(drawn).containsAll(UnitKinds.ALL.stream().map(UnitKind::name).toList());
  }

  @Property(seed = "1")
  void aFeasibleFleetIsServedNoDearerThanItsWitness(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 14) int units,
      @ForAll @IntRange(min = 1, max = 12) int length,
      @ForAll boolean hourly) {
    RandomFleet fleet = new RandomFleet(seed, units, length, hourly ? 60 : 15);
    Evaluation witness = Evaluator.evaluate(Problem.of(fleet.system), fleet.witness);

    Schedule schedule = SOLVER.solve(fleet.system);

    assertThat(witness.violations()).isEmpty();
    assertThat(schedule.shortfalls()).isEmpty();
    assertThat(schedule.objective()).isLessThanOrEqualTo(witness.objective() + 0.01);
    // The evaluator drops a bound that the schedule disproves.
    assertThat(schedule.lowerBound()).isNotNull();
  }

  @Property(seed = "2", tries = 20)
  void aLoadTheFleetWasNotBuiltForStillGetsAConvergedSchedule(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int units) {
    Case built = new RandomFleet(seed, units, 6, 60).system;
    Series series = Problem.of(built).series();
    SplittableRandom random = new SplittableRandom(seed);
    List<Double> load = series.load().stream().map(mw -> mw * random.nextDouble(0.3, 2)).toList();
    Problem problem =
        Problem.of(
            built.withSeries(
                new Series(null, load, series.heatDemand(), series.perUnit(), series.available())));

    DispatchSearch search =
        DispatchSearch.relaxed(
                problem,
                Premises.NONE,
                List.of(),
                new Effort(SolveOptions.DEFAULT, System.nanoTime()))
            .completed(Chance.seeded(seed));
    Evaluation evaluation = Evaluator.evaluate(problem, search.intervals());

    assertThat(evaluation.violations()).allMatch(Violation::soft);
    assertThat(evaluation.objective()).isCloseTo(search.cost(), withinPercentage(0.01));
    assertThat(search.lowerBound()).isLessThanOrEqualTo(evaluation.objective() * (1 + 1e-6));
  }
}
