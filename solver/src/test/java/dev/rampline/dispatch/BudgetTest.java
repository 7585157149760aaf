package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.model.Budget;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.GridConnection;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Weights;
import dev.rampline.model.kinds.BudgetCycles;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final Solver SOLVER = new Dispatcher();
  private static final Thermal COAL = unit("coal", 20, 1);
  private static final Thermal GAS = unit("gas", 50, 0.4);

  private static Thermal unit(String id, double perMwh, double emissionPerMwh) {
    return new Thermal(
        id,
        0,
        100,
        new Quadratic(0, perMwh, 0),
        null,
        new Emission(0, emissionPerMwh, 0, 0, 0),
        List.of(),
        Ramp.UNLIMITED);
  }

  private static Case capped(Series series, Budget budget, Unit... units) {
    return Case.builder("capped").add(units).series(series).budgets(List.of(budget)).build();
  }

  private static Budget emission(double max) {
    return new Budget("co2", Budget.Of.EMISSION, List.of(), max);
  }

  @Test
  void aCapIsUsedInFullAndPricedAtTheCostOfSwitchingFuel() {
    Schedule schedule = SOLVER.solve(capped(Series.ofLoad(100, 100), emission(140), COAL, GAS));

    assertThat(schedule.cost()).isCloseTo(100 * 20 + 100 * 50, within(0.01));
    assertThat(schedule.budgets().get("co2").used()).isCloseTo(140, within(1e-3));
    assertThat(schedule.budgets().get("co2").price()).isCloseTo(30 / 0.6, within(1e-3));
    assertThat(schedule.intervals().get(0).price()).isCloseTo(70, within(1e-3));
    assertThat(schedule.gapPercent()).isLessThan(0.001);
  }

  @Test
  void aCapThatDoesNotBindIsFree() {
    Schedule schedule = SOLVER.solve(capped(Series.ofLoad(100, 100), emission(1e12), COAL, GAS));

    assertThat(schedule.budgets()).containsExactly(Map.entry("co2", new Budget.Use(200, 0.0)));
  }

  @Test
  void aBudgetGivesWayBeforeLoadIsShedAndByNoMoreThanItMust() {
    Schedule schedule = SOLVER.solve(capped(Series.ofLoad(100, 150), emission(100), COAL, GAS));

    assertThat(schedule.status()).isEqualTo(Schedule.Status.INFEASIBLE);
    assertThat(schedule.shortfalls())
        .singleElement()
        .satisfies(
            shortfall -> {
              assertThat(shortfall.unit()).isEqualTo("co2");
              assertThat(shortfall.amount()).isCloseTo(200 * 0.4 + 50 - 100, within(1e-3));
            });
    assertThat(schedule.warnings()).containsExactly("interval 2: co2: budget exceeded by 30 t");
    assertThat(schedule.lowerBound()).isNull();
  }

  @Test
  void twoBudgetsOnOneUnitBothGiveWayBeforeItsLoad() {
    Case system =
        capped(Series.ofLoad(100), emission(0), COAL).toBuilder()
            .budgets(
                List.of(emission(0), new Budget("permit", Budget.Of.ENERGY, List.of("coal"), 0)))
            .build();

    assertThat(SOLVER.solve(system).shortfalls())
        .extracting(Shortfall::unit)
        .containsExactly("co2", "permit");
  }

  @Test
  void exportsDoNotMakeRoomInABudgetOfEnergy() {
    Series series = Series.ofLoad(0, 80).with(Series.Kind.IMPORT_PRICE, "grid", 90, 10);
    Budget imports = new Budget("imports", Budget.Of.ENERGY, List.of("grid"), 30);

    Schedule schedule =
        SOLVER.solve(capped(series, imports, GAS, new GridConnection("grid", 100, 100, 0, 0, 0)));

    assertThat(schedule.intervals())
        .extracting(each -> Math.rint(each.powerMw().get("grid")))
        .containsExactly(-100.0, 30.0);
    assertThat(schedule.budgets().get("imports").price()).isCloseTo(40, within(1e-3));
  }

  @Test
  void eachCycleHasItsOwnShareLessWhatItHasSpent() {
    Case system = capped(Series.ofLoad(100, 100, 100), emission(140), COAL, GAS);
    BudgetCycles cycles =
        new BudgetCycles(
            List.of(new BudgetCycles.Cycle(1, 0.5), new BudgetCycles.Cycle(3, 1)),
            Map.of("co2", 18.0));

    Schedule schedule =
        SOLVER.solve(
            new Problem(system, List.of(), Map.of(), Map.of(), 1, cycles), SolveOptions.DEFAULT);

    assertThat(schedule.intervals().get(0).powerMw().get("coal")).isCloseTo(20, within(1e-3));
    assertThat(schedule.emission()).isCloseTo(52 + 140, within(1e-3));
    assertThat(schedule.budgets().get("co2").used()).isCloseTo(70, within(1e-3));
  }

  @Test
  void theShadowPriceAsAWeightOnEmissionGivesAboutTheSameSchedule() {
    Case deed10 = BuiltInCases.named("deed10");
    Schedule capped = SOLVER.solve(deed10.toBuilder().budgets(List.of(emission(280_000))).build());

    Schedule weighted =
        SOLVER.solve(deed10.withObjective(Weights.of(1, capped.budgets().get("co2").price())));

    assertThat(capped.emission()).isBetween(279_000.0, 280_001.0);
    assertThat(capped.gapPercent()).isLessThan(0.2);
    assertThat(weighted.emission()).isCloseTo(280_000, withinPercentage(1));
    assertThat(weighted.cost()).isCloseTo(capped.cost(), withinPercentage(0.2));
  }
}
