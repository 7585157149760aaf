package dev.rampline.rolling;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.PAIR;
import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.battery;
import static dev.rampline.rolling.Fleets.first;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.hydro;
import static dev.rampline.rolling.Fleets.metered;
import static dev.rampline.rolling.Fleets.mw;
import static dev.rampline.rolling.Fleets.repeated;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Emission;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Tariff;
import dev.rampline.model.Thermal;
import dev.rampline.model.Wind;
import java.util.List;
import org.junit.jupiter.api.Test;

final class UnitReportsTest {
  private static final PlantState START = PlantState.at(DAY);

  /** BIG ramps 25 MW an hour from a minimum of 100; REST can add 100 MW an hour. */
  private static final Case TRIPPING =
      Case.builder("trip")
          .add(
              Thermal.of("BIG", 100, 300, new Quadratic(500, 10, 0))
                  .withEmission(new Emission(9, 1, 0, 0, 0))
                  .withRamp(Ramp.of(25).withInitialMw(300.0)))
          .add(thermal("REST", 0, 600, 40).withRamp(Ramp.of(100).withInitialMw(100.0)))
          .series(Series.ofLoad(400))
          .build();

  @Test
  void bringsAUnitMeteredAboveItsMaximumWithinItAndSaysSo() {
    Plan plan = plan(PAIR.withSeries(Series.ofLoad(300)), START.corrected(metered("A", DAY, 260)));

    assertThat(mw(plan, "A")).isEqualTo(200);
    assertThat(plan.schedule().warnings())
        .contains("A: output starts at 260 MW, above its maximum of 200 MW");
  }

  @Test
  void keepsAChargeMeteredBelowTheFloorAndRecoversAtFullPower() {
    Case system = PAIR.toBuilder().add(battery(0.4, 15, 50, null, 1)).build();
    Plan plan =
        plan(system, START.corrected(new UnitReport("S", DAY, null, null, null, null, 14.0)));

    assertThat(plan.schedule().intervals().subList(0, 3))
        .extracting(interval -> Math.round(10 * interval.storedMwh().get("S")))
        .startsWith(144L, 148L);
    assertThat(plan.schedule().warnings())
        .contains("S: stored energy starts at 14 MWh, below its minimum of 15 MWh");
  }

  @Test
  void keepsAVolumeMeteredOverTheTopAndDrawsItDownAtOnce() {
    Case system = PAIR.toBuilder().add(hydro("H", 100, null, null, 0)).build();
    Plan plan =
        plan(system, START.corrected(new UnitReport("H", DAY, null, null, null, 201.0, null)));

    assertThat(first(plan).volume().get("H") + first(plan).discharge().get("H"))
        .isCloseTo(201, within(1e-3));
    assertThat(first(plan).volume().get("H")).isLessThan(200.001);
    assertThat(plan.schedule().warnings())
        .contains("H: volume starts at 201, above its maximum of 200");
  }

  @Test
  void stopsATrippedUnitAtOnceWhileTheOthersKeepTheirRamps() {
    Plan plan = plan(TRIPPING, START.restricted(availability("BIG", DAY, false)));

    assertThat(List.of(mw(plan, "BIG"), mw(plan, "REST"))).containsExactly(0.0, 200.0);
    assertThat(first(plan).unservedMw()).isCloseTo(200, within(1e-3));
    assertThat(plan.evaluation().costByInterval().get(0)).isCloseTo(200 * 40, within(0.1));
    assertThat(plan.schedule().emission()).isZero();
  }

  @Test
  void returnsAUnitAtItsMinimumThoughThatIsMoreThanOneRamp() {
    Case system = TRIPPING.withSeries(Series.ofLoad(200));
    PlantState out = plan(system, START.restricted(availability("BIG", DAY, false))).next();
    Plan plan = plan(system, out.restricted(availability("BIG", hour(1), true)));

    assertThat(mw(plan, "BIG")).isEqualTo(100);
    assertThat(plan.schedule().status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(plan.schedule().warnings()).isEmpty();
  }

  @Test
  void capsADeratedUnitUntilItIsReportedAvailableAgain() {
    PlantState derated = START.restricted(new UnitReport("A", DAY, null, 60.0, null, null, null));

    assertThat(mw(plan(PAIR, derated), "A")).isEqualTo(60);
    assertThat(mw(plan(PAIR, derated.restricted(availability("A", hour(-1), true))), "A"))
        .isEqualTo(60);
    assertThat(mw(plan(PAIR, derated.restricted(availability("A", DAY, true))), "A")).isEqualTo(70);
  }

  @Test
  void takesADerateBelowTheMinimumAsAnOutage() {
    Plan plan =
        plan(TRIPPING, START.restricted(new UnitReport("BIG", DAY, null, 99.0, null, null, null)));

    assertThat(mw(plan, "BIG")).isZero();
    assertThat(plan.schedule().warnings()).contains("BIG is out of service");
  }

  @Test
  void stopsAUnitOfAnyKind() {
    Case system =
        PAIR.toBuilder()
            .add(hydro("H", 100, 100.0, null, 0), battery(10, 0, 20, 80.0, 1))
            .add(
                new Wind(
                    "W", 40, 5, 3, 12, 25, new Tariff(0, 40, 5), new Distribution.Weibull(2, 8)))
            .add(
                new Boiler("K1", 5, 50, new Quadratic(7, 1, 0)),
                new Boiler("K2", 0, 50, new Quadratic(0, 9, 0)))
            .series(
                Series.ofLoad(repeated(150, 4))
                    .withHeatDemand(repeated(30, 4))
                    .with(Series.Kind.INFLOW, "H", repeated(9, 4)))
            .build();
    PlantState state = START;
    for (String unit : List.of("H", "S", "W", "K1")) {
      state = state.restricted(availability(unit, DAY, false));
    }
    Plan plan = plan(system, state);

    assertThat(plan.schedule().shortfalls()).isEmpty();
    assertThat(List.of(mw(plan, "H"), mw(plan, "S"), mw(plan, "W"))).containsOnly(0.0);
    assertThat(plan.evaluation().costByInterval().get(0))
        .isCloseTo(70 * 10 + 80 * 50 + 30 * 9, within(0.1));
  }

  private static Plan plan(Case system, PlantState state) {
    return RollingStep.of(system, new Dispatcher()).withHorizonHours(4).plan(state, Outlook.EMPTY);
  }
}
