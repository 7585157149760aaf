package dev.rampline.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Thermal;
import java.time.Duration;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class ParetoFrontTest {
  private static final Solver SOLVER = Solvers.named("jaya", 10, 60);

  /** With x MW of gas and the rest coal, cost is 10,000 + x² and emission is (100 − x)². */
  private static final Case COAL_OR_GAS =
      Case.builder("coal-or-gas")
          .add(
              Thermal.of("coal", 0, 100, new Quadratic(10_000, 0, 0))
                  .withEmission(new Emission(0, 0, 1, 0, 0)),
              Thermal.of("gas", 0, 100, new Quadratic(0, 0, 1)))
          .series(Series.ofLoad(100))
          .build();

  @Test
  void runsFromLeastCostToLeastEmission() {
    ParetoFront front = trace(COAL_OR_GAS, SolveOptions.DEFAULT);

    assertThat(front.points().stream().map(Schedule::cost)).hasSize(11).isSorted();
    assertThat(front.points().stream().map(Schedule::emission))
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(front.points().get(0).cost()).isCloseTo(10_000, within(1e-3));
    assertThat(front.points().get(10).emission()).isCloseTo(0, within(1e-3));
  }

  @Test
  void theCompromiseSatisfiesBothAimsEqually() {
    ParetoFront front = trace(COAL_OR_GAS, SolveOptions.DEFAULT);

    assertThat(front.compromise().cost()).isCloseTo(12_500, within(25.0));
    assertThat(front.satisfaction(front.compromise())).isCloseTo(0.75, within(0.01));
  }

  @Test
  void aSolverCanAimAtTheCompromise() {
    Schedule schedule = new Compromise(SOLVER).solve(COAL_OR_GAS);

    assertThat(schedule.intervals().get(0).powerMw().get("gas")).isCloseTo(50, within(0.5));
  }

  @Test
  void aCaseWithoutEmissionsHasOnePoint() {
    Case clean =
        COAL_OR_GAS.toBuilder().update(Thermal.class, u -> u.withEmission(Emission.NONE)).build();

    assertThat(trace(clean, SolveOptions.DEFAULT).points()).hasSize(1);
  }

  @Test
  void aCaseThatCannotBeServedKeepsItsShortfall() {
    Case overloaded = COAL_OR_GAS.withSeries(Series.ofLoad(250));

    Schedule compromise = trace(overloaded, SolveOptions.DEFAULT).compromise();

    assertThat(compromise.intervals().get(0).unservedMw()).isCloseTo(50, within(1e-6));
  }

  @Test
  void aSpentDeadlineLeavesOnlyTheEnds() {
    SolveOptions hurried = SolveOptions.DEFAULT.withDeadline(Duration.ZERO);

    assertThat(trace(COAL_OR_GAS, hurried).points()).hasSizeBetween(1, 2);
  }

  private static ParetoFront trace(Case system, SolveOptions options) {
    return ParetoFront.trace(SOLVER, Problem.of(system), options, 11);
  }
}
