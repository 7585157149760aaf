package dev.rampline.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.heuristics.Heuristic;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each solve here would run for hours if it missed the interrupt. */
class InterruptTest {
  private static final Problem DAY = Problem.of(BuiltInCases.named("deed10"));
  private static final SolveOptions ALL_DAY =
      SolveOptions.DEFAULT.withTimeLimit(Duration.ofDays(1));

  private static Schedule interrupted(Solver solver, Problem problem, SolveOptions options) {
    Thread.currentThread().interrupt();
    try {
      Schedule schedule = solver.solve(problem, options);
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
      assertThat(Evaluator.evaluate(problem, schedule.intervals()).violations())
          .allMatch(Violation::soft);
      return schedule;
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void theSearchesOnEveryCoreEnd() {
    assertThat(interrupted(new Dispatcher(), DAY, ALL_DAY).intervals()).hasSize(24);
    assertThat(interrupted(Solvers.named("woa"), DAY, ALL_DAY).intervals()).hasSize(24);
  }

  @Test
  void everyPopulationAlgorithmStopsBeforeItsFirstIteration() {
    for (String name : Heuristic.names()) {
      Heuristic endless = Heuristic.named(name).orElseThrow().withBudget(10_000, 1_000_000);
      Solver counted =
          (problem, options) -> {
            Heuristic.Run run = endless.run(problem, options);
            assertThat(run.convergence()).hasSize(1);
            return run.schedule();
          };

      interrupted(counted, DAY, SolveOptions.DEFAULT);
    }
  }

  @Test
  void aPointGivenUpOnANetworkStillBecomesAWholeSchedule() {
    Problem network = Problem.of(BuiltInCases.named("ieee57-day"));

    assertThat(
            interrupted(Solvers.named("woa", 100, 1_000_000), network, SolveOptions.DEFAULT)
                .intervals())
        .hasSize(network.series().length());
  }

  @Test
  void aCompromiseBeginsNoSecondSolve() {
    List<Problem> posed = new ArrayList<>();
    Solver recording =
        (problem, options) -> {
          posed.add(problem);
          return new Dispatcher().solve(problem, options);
        };

    interrupted(new Compromise(recording), DAY, SolveOptions.DEFAULT);

    assertThat(posed).hasSize(1);
  }
}
