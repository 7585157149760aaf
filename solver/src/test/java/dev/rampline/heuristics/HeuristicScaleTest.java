package dev.rampline.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.Rescaling;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Thermal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HeuristicScaleTest {
  private static final String NAMES = "dev.rampline.heuristics.Heuristic#names";
  private static final List<Rescaling> SCALES =
      List.of(
          new Rescaling(1e-6, 1, 1),
          new Rescaling(1e3, 1e6, 1e8),
          new Rescaling(3.7e-6, 16_300, 1e-6));

  @ParameterizedTest
  @MethodSource(NAMES)
  void aFeasibleCaseIsFoundFeasibleInAnyUnits(String name) {
    for (String system : List.of("eed10", "chp7", "hts")) {
      for (Rescaling scale : SCALES) {
        Heuristic.Run run = run(name, scale.of(BuiltInCases.named(system)));

        assertThat(run.schedule().shortfalls()).as("%s, %s", system, scale).isEmpty();
        assertThat(run.convergence().get(run.convergence().size() - 1))
            .as("%s, %s", system, scale)
            .isCloseTo(run.schedule().objective(), withinPercentage(1e-6));
      }
    }
  }

  /** The slow unit must rise well ahead of the peak, which costs more than shedding it. */
  @ParameterizedTest
  @MethodSource(NAMES)
  void loadIsNotShedToSaveMoneyInAnyUnits(String name) {
    Case system =
        Case.builder("peak")
            .add(Thermal.of("cheap", 0, 200, new Quadratic(0, 10, 0)))
            .add(
                Thermal.of("slow", 0, 200, new Quadratic(0, 90, 0))
                    .withRamp(Ramp.of(30).withInitialMw(0.0)))
            .series(Series.ofLoad(150, 150, 150, 150, 330))
            .build();

    for (Rescaling scale : SCALES) {
      assertThat(run(name, scale.of(system)).schedule().shortfalls()).as("%s", scale).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void aTrueShortfallIsReportedInAnyUnits(String name) {
    Case overloaded = BuiltInCases.named("eed10-lossless").withSeries(Series.ofLoad(2366));

    for (Rescaling scale : SCALES) {
      Heuristic.Run run = run(name, scale.of(overloaded));

      assertThat(run.schedule().intervals().get(0).unservedMw())
          .isCloseTo(scale.power(), withinPercentage(1e-4));
      assertThat(run.convergence()).allMatch(value -> value.isNaN());
    }
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void aUnitThatConsumesReturnsFromAnOutageAsNearToZeroAsItMust(String name) {
    Quadratic revenue = new Quadratic(0, 50, 0);
    List<Boolean> outage = List.of(true, false, true);
    Case system =
        Case.builder("consumers")
            .add(Thermal.of("grid", 0, 500, new Quadratic(0, 10, 0)))
            .add(Thermal.of("export", -100, 50, revenue).withRamp(new Ramp(5, 20, null)))
            .add(Thermal.of("pump", -100, -60, revenue).withRamp(Ramp.of(10)))
            .series(
                Series.ofLoad(100, 100, 100)
                    .withAvailable("export", outage)
                    .withAvailable("pump", outage))
            .build();

    Schedule schedule = run(name, system).schedule();

    assertThat(schedule.shortfalls()).isEmpty();
    assertThat(schedule.intervals().get(2).powerMw().get("export")).isBetween(-20.0, -15.0);
    assertThat(schedule.intervals().get(2).powerMw().get("pump")).isEqualTo(-60);
  }

  private static Heuristic.Run run(String name, Case system) {
    return Heuristic.named(name)
        .orElseThrow()
        .withBudget(10, 15)
        .run(Problem.of(system), SolveOptions.DEFAULT);
  }
}
