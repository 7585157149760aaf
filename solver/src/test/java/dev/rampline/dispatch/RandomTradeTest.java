package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class RandomTradeTest {
  private static final Solver SOLVER = new Dispatcher();

  private static Case system(long seed, int units, int length) {
    return RandomTrade.in(
        new RandomFleet(seed, units, length, seed % 3 == 0 ? 15 : 60).system, seed);
  }

  @Property(seed = "1", tries = 30)
  void tradeMixesWithEveryKindAndCostsWhatTheSearchCounted(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int units,
      @ForAll @IntRange(min = 1, max = 10) int length) {
    assertCountedRight(seed, units, length);
  }

  static void assertCountedRight(long seed, int units, int length) {
    Case system = system(seed, units, length);
    Problem problem = seed % 2 == 0 ? Problem.of(system) : RandomTrouble.in(system, seed);
    Effort effort = new Effort(SolveOptions.DEFAULT, System.nanoTime());

    DispatchSearch search =
        DispatchSearch.relaxed(problem, Premises.NONE, List.of(), effort)
            .completed(Chance.seeded(seed));

    Evaluation evaluation = Evaluator.evaluate(problem, search.intervals());
    assertThat(search.hasSolution()).isTrue();
    assertThat(evaluation.violations()).allMatch(Violation::soft);
    if (evaluation.violations().stream().allMatch(violation -> violation.unit() == null)) {
      double tolerance = 1e-2 + 1e-5 * Math.abs(evaluation.objective());
      assertThat(search.cost() * system.hours())
          .isCloseTo(evaluation.objective(), within(tolerance));
      assertThat(search.lowerBound())
          .isFinite()
          .isLessThanOrEqualTo(evaluation.objective() + tolerance);
    }
  }

  @Property(seed = "2", tries = 10)
  void otherUnitsOfPowerMoneyAndWaterChangeNothingButTheUnits(@ForAll long seed) {
    assertScales(seed);
  }

  static void assertScales(long seed) {
    Case system = system(seed, 4, 4);
    Rescaling scale = seed % 2 == 0 ? new Rescaling(1e-6, 1e6, 1e8) : new Rescaling(1e3, 1, 1);

    Schedule plain = SOLVER.solve(system);
    Schedule scaled = SOLVER.solve(scale.of(system));

    assertThat(scaled.status()).isEqualTo(plain.status());
    assertThat(scaled.objective() / scale.objective())
        .isCloseTo(plain.objective(), withinPercentage(0.01));
  }
}
