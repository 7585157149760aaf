package dev.rampline.dispatch;

import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Solver;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems that are very small, very wide or very long, in the units that their owners use. */
class ExtremeSizesTest {
  private static final Solver SOLVER = new Dispatcher();

  @Test
  void aHomeThatIsNinetyWattsShortIsInfeasible() {
    Case home =
        Case.builder("home")
            .add(thermal("G", 0, 300e-6, 250))
            .series(Series.ofLoad(390e-6))
            .build();

    Schedule schedule = SOLVER.solve(home);

    assertThat(schedule.status()).isEqualTo(Schedule.Status.INFEASIBLE);
    assertThat(schedule.shortfalls())
        .extracting(Shortfall::what)
        .containsExactly("unserved energy");
    assertThat(schedule.shortfalls().get(0).amount()).isCloseTo(90e-6, within(1e-10));
  }

  /** At 4,000 m³ a MWh, the 600,000 m³ that may be used level the thermal unit at 150 MW. */
  @Test
  void aReservoirInCubicMetresShavesThePeakAndEndsOnItsTarget() {
    Hydro.Output output = new Hydro.Output(0, 0, 0, 0, 1 / 4000.0, 0);
    Case system =
        Case.builder("lake")
            .add(Thermal.of("G", 0, 400, new Quadratic(0, 20, 0.05)))
            .add(
                new Hydro(
                    "H",
                    0,
                    120,
                    1e9,
                    3e9,
                    2e9,
                    2e9 - 3e5,
                    0,
                    5e5,
                    0,
                    output,
                    Hydro.Head.END,
                    null,
                    0,
                    List.of()))
            .series(Series.ofLoad(100, 200, 250).with(Series.Kind.INFLOW, "H", 1e5, 1e5, 1e5))
            .build();

    Schedule schedule = SOLVER.solve(system);

    assertThat(schedule.shortfalls()).isEmpty();
    assertThat(schedule.intervals().stream().mapToDouble(each -> each.powerMw().get("H")).toArray())
        .containsExactly(new double[] {0, 50, 100}, within(1e-3));
    Interval last = schedule.intervals().get(2);
    assertThat(last.volume().get("H")).isCloseTo(2e9 - 3e5, within(1e-4));
    assertThat(last.waterValue().get("H")).isCloseTo(35 / 4000.0, withinPercentage(0.01));
  }

  /** Each unit's share is rounded the same way, so the errors add up. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e3})
  void aThousandIdenticalUnitsBalanceAfterRounding(double power) {
    List<Thermal> units =
        IntStream.range(0, 1000)
            .mapToObj(i -> Thermal.of("G" + i, 0, 1, new Quadratic(0, 20, 3)))
            .toList();
    Case system =
        new Rescaling(power, 1, 1)
            .of(
                Case.builder("clones")
                    .units(units)
                    .series(Series.ofLoad(1000 / 3.0, 444.4444999))
                    .build());

    Schedule schedule = SOLVER.solve(system);

    assertThat(schedule.shortfalls()).isEmpty();
    for (int t = 0; t < 2; t++) {
      assertThat(
              schedule.intervals().get(t).powerMw().values().stream().mapToDouble(mw -> mw).sum())
          .isCloseTo(system.series().load().get(t), within(Math.min(1e-4, 1e-4 * power)));
    }
  }

  @Test
  void aSeasonalStoreCarriesTheLoadOverThousandsOfHoursWithAClosedGap() {
    int hours = 3000;
    double[] load = new double[hours];
    Arrays.setAll(
        load, t -> 100 - 35 * Math.cos(Math.PI * t / hours) + 15 * Math.sin(Math.PI * t / 12));
    Case system =
        Case.builder("seasons")
            .add(Thermal.of("G", 0, 120, new Quadratic(0, 20, 0.1)))
            .add(new Storage("S", -40, 40, 20_000.0, 0, 1000, 1000.0, 0.8, 0.7, 0, null))
            .series(Series.ofLoad(load))
            .build();

    Schedule schedule = SOLVER.solve(system);

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.gapPercent()).isLessThan(1e-3);
    assertThat(schedule.intervals().get(hours / 2).storedMwh().get("S")).isGreaterThan(10_000);
  }

  @Test
  void aDryReservoirInCubicMetresKeepsItsWaterToTheLastLitre() {
    Hydro.Output output = new Hydro.Output(0, 0, 0, 0, 1 / 4000.0, 0);
    Hydro dry =
        new Hydro(
            "H",
            0,
            500,
            1e9,
            3e10,
            2e10,
            2e10,
            0,
            2e6,
            0,
            output,
            Hydro.Head.END,
            null,
            0,
            List.of());
    double[] load = new double[24];
    Arrays.setAll(load, t -> 500 + 10 * t);
    Case system =
        Case.builder("dry").add(thermal("G", 0, 900, 30), dry).series(Series.ofLoad(load)).build();

    assertThat(SOLVER.solve(system).shortfalls()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-7})
  void aWindFarmAndItsBatteryNeedNoLoadOfTheirOwnSize(double loadMw) {
    Case system =
        Case.builder("farm")
            .add(LinearFleet.wind(100, 30))
            .add(new Storage("A", -45, 45, 90.0, 0, 45, null, 0.9, 0.9, 0, null))
            .add(new Storage("B", -20, 20, 20.0, 0, 20, null, 0.8, 0.8, 0, null))
            .series(
                Series.ofLoad(loadMw, loadMw, loadMw).with(Series.Kind.WIND_SPEED, "W", 10, 6, 10))
            .build();

    Schedule schedule = SOLVER.solve(system);

    assertThat(schedule.shortfalls()).isEmpty();
    assertThat(schedule.objective())
        .isCloseTo(ExactDispatch.optimum(system), withinPercentage(1e-3));
  }

  @Test
  void aThousandMegawattsEachWayIsNoLimitToAHome() {
    Case home =
        Case.builder("home")
            .add(thermal("import", 0, 1000, 300), thermal("export", -1000, 0, 80))
            .series(Series.ofLoad(345.4e-6))
            .build();

    assertThat(SOLVER.solve(home).objective()).isCloseTo(0.10362, withinPercentage(1e-5));
  }
}
