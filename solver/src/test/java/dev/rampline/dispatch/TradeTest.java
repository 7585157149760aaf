package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.GridConnection;
import dev.rampline.model.HeatPump;
import dev.rampline.model.HeatStore;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Renewable;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Solver;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeTest {
  private static final Solver SOLVER = new Dispatcher();
  private static final GridConnection GRID = new GridConnection("grid", 10, 10, 0, 0, 0);

  private static Case of(Series series, Unit... units) {
    return Case.builder("site").add(units).series(series).build();
  }

  private static Series priced(double loadMw, double... prices) {
    return Series.ofLoad(DoubleStream.of(prices).map(price -> loadMw).toArray())
        .with(Series.Kind.IMPORT_PRICE, "grid", prices);
  }

  private static Storage battery(double mw, double mwh, double efficiency) {
    return new Storage("battery", -mw, mw, mwh, 0, 0, null, efficiency, efficiency, 0, null);
  }

  private static double[] power(Schedule schedule, String unit) {
    return schedule.intervals().stream().mapToDouble(each -> each.powerMw().get(unit)).toArray();
  }

  private static double[] heat(Schedule schedule, String unit) {
    return schedule.intervals().stream().mapToDouble(each -> each.heatMwth().get(unit)).toArray();
  }

  @Test
  void aFeedInTariffAboveTheImportPriceEarnsOnlyOnWhatIsReallyExported() {
    Series series =
        priced(2, 30, 30)
            .with(Series.Kind.EXPORT_PRICE, "grid", 80, 80)
            .with(Series.Kind.GENERATION, "roof", 0, 5);

    Schedule schedule = SOLVER.solve(of(series, GRID, new Renewable("roof", 0)));

    assertThat(power(schedule, "grid")).containsExactly(2, -3);
    assertThat(schedule.cost()).isCloseTo(2 * 30 - 3 * 80, within(1e-4));
    assertThat(schedule.gapPercent()).isLessThan(0.001);
  }

  /**
   * Each MWh that it gives back makes room for 1 / 0.81 more, so it fills, empties and fills in
   * turn.
   */
  @Test
  void aLossyBatteryAlternatesThroughSixHoursOfNegativePrices() {
    Schedule schedule =
        SOLVER.solve(of(priced(0, -50, -50, -50, -50, -50, -50), GRID, battery(1, 0.9, 0.9)));

    double takenMwh = -DoubleStream.of(power(schedule, "battery")).sum();
    assertThat(takenMwh).isCloseTo(3 - 2 * 0.81, within(1e-5));
    assertThat(schedule.objective()).isCloseTo(-50 * takenMwh, within(1e-3));
    assertThat(schedule.gapPercent()).isLessThan(0.001);
  }

  @Test
  void importsPayTheFeeAndEmitWhileExportsDoNeither() {
    Series series = priced(4, 20, 100).with(Series.Kind.FUEL_PRICE, "engine", 25, 30);
    Thermal engine = Thermal.of("engine", 0, 6, new Quadratic(0, 2, 0));

    Schedule schedule =
        SOLVER.solve(of(series, new GridConnection("grid", 10, 10, 5, 0.5, 0), engine));

    assertThat(power(schedule, "grid")).containsExactly(4, -2);
    assertThat(schedule.cost()).isCloseTo(4 * 25 + 6 * 60 - 2 * 100, within(1e-4));
    assertThat(schedule.emission()).isCloseTo(2, within(1e-6));
    assertThat(schedule.intervals().get(0).price()).isCloseTo(25, within(1e-4));
  }

  @Test
  void aHeatPumpFillsALeakingTankWhilePowerIsCheap() {
    Series series = priced(0, 30, 300).withHeatDemand(0, 9);

    Schedule schedule =
        SOLVER.solve(
            of(
                series,
                GRID,
                new HeatPump("pump", 30, 2),
                new HeatStore("tank", -20, 20, 50, 0, 0, null, 0.1, 0)));

    assertThat(heat(schedule, "pump")).containsExactly(10, 0);
    assertThat(heat(schedule, "tank")).containsExactly(-10, 9);
    assertThat(power(schedule, "pump")).containsExactly(-5, 0);
    assertThat(schedule.intervals().get(1).heatPrice()).isCloseTo(15 / 0.9, within(1e-4));
  }

  @Test
  void whatIsLeftInAStoreLowersTheObjectiveButNotTheCost() {
    Schedule schedule =
        SOLVER.solve(of(priced(0, 30, 60), GRID, battery(1, 5, 1).withFinalValue(50)));

    assertThat(power(schedule, "battery")).containsExactly(-1, 1);
    assertThat(schedule.objective()).isCloseTo(-30, within(1e-4));

    Schedule keeping =
        SOLVER.solve(of(priced(0, 30, 60), GRID, battery(1, 5, 1).withFinalValue(70)));

    assertThat(keeping.cost()).isCloseTo(90, within(1e-4));
    assertThat(keeping.objective()).isCloseTo(90 - 140, within(1e-4));
  }

  @Test
  void aFlexibleLoadTakesItsEnergyInTheCheapestHoursThatItIsThere() {
    Storage vans = new Storage("vans", -2, 0, 10.0, 0, 0, 3.0, 1, 1, 0, null);
    Series series =
        priced(0, 40, 10, 20, 30).withAvailable("vans", List.of(true, false, true, true));

    assertThat(power(SOLVER.solve(of(series, GRID, vans)), "vans")).containsExactly(0, 0, -2, -1);
  }

  @Test
  void aConnectionWithNoLimitSolvesAsOneWithAWideOne() {
    Series series = priced(2, 30, -10, 90).with(Series.Kind.EXPORT_PRICE, "grid", 30, 40, 50);

    Schedule wide = SOLVER.solve(of(series, GRID, battery(3, 4, 0.9)));
    Schedule unlimited =
        SOLVER.solve(of(series, new GridConnection("grid", 1e9, 1e9, 0, 0, 0), battery(3, 4, 0.9)));

    assertThat(unlimited.objective()).isCloseTo(wide.objective(), within(1e-3));
  }

  /** The optima are proven by HiGHS. */
  @ParameterizedTest
  @CsvSource({"district-heat, 19125.842", "campus, 78.8592"})
  void theBuiltInSitesReachTheirOptimaAndProveIt(String name, double optimum) {
    Schedule schedule = SOLVER.solve(BuiltInCases.named(name));

    assertThat(schedule.objective()).isCloseTo(optimum, withinPercentage(0.002));
    assertThat(schedule.gapPercent()).isLessThan(0.005);
  }
}
