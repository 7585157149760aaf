package dev.rampline.dispatch.commitment.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.RandomFleet;
import dev.rampline.dispatch.RandomSwitching;
import dev.rampline.dispatch.commitment.fleet.Guide;
import dev.rampline.dispatch.commitment.fleet.Surroundings;
import dev.rampline.dispatch.commitment.pricing.CheapestRuns;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Problem;
import dev.rampline.model.SolveOptions;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 15, shrinking = ShrinkingMode.OFF)
class EstimatorTest {
  private static final int LENGTH = 9;

  @Property(seed = "1")
  void meritOrdersFollowMovesAsIfBuiltAfresh(@ForAll long seed) {
    assertFollowsMoves(seed, around -> new MeritOrders(around, 20));
  }

  @Property(seed = "2")
  void theLinearProgramFollowsMovesAsIfBuiltAfresh(@ForAll long seed) {
    assertFollowsMoves(seed, LinearDispatch::new);
  }

  private static void assertFollowsMoves(long seed, Function<Surroundings, Estimator> estimator) {
    Case system = RandomSwitching.in(new RandomFleet(seed, 5, LENGTH, 60).system, seed);
    List<Generator> units =
        Stream.<Generator>concat(system.thermal().stream(), system.chp().stream()).toList();
    Surroundings around =
        Guide.of(
            Problem.of(system),
            Premises.NONE,
            units,
            new Effort(SolveOptions.DEFAULT, System.nanoTime()));
    Walk.OwnCost starts = (machine, runs) -> around.machines.get(machine).duty.costOf(runs);
    Walk moved = new Walk(estimator.apply(around), units.size(), starts);
    Walk fresh = new Walk(estimator.apply(around), units.size(), starts);
    SplittableRandom random = new SplittableRandom(seed);
    moved.goTo(
        around.machines.stream()
            .map(machine -> CheapestRuns.throughout(false, machine.duty))
            .toArray(Runs[]::new));

    for (int move = 0; move < 60; move++) {
      int machine = random.nextInt(units.size());
      Runs wanted =
          moved.runs[machine].with(
              random.nextInt(LENGTH), random.nextInt(LENGTH + 1), random.nextBoolean());
      Walk.Step step =
          moved.step(
              machine, CheapestRuns.nearest(wanted, around.machines.get(machine).duty, t -> false));
      if (step != null) {
        moved.tryMove(List.of(step), random.nextBoolean() ? 0 : Double.MAX_VALUE);
      }
    }

    assertThat(fresh.goTo(moved.commitment())).isTrue();
    assertThat(moved.cost()).isCloseTo(fresh.cost(), withinPercentage(1e-4));
  }
}
