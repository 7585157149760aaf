package dev.rampline.rolling;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.kinds.UnitKinds;
import dev.rampline.model.quantities.Carried;
import dev.rampline.model.quantities.UnitState;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class SmallSystemsTest {
  private static final Case HOME =
      Case.builder("home")
          .add(thermal("grid", 0, 1e9, 300))
          .add(new Storage("S", -1e-4, 1e-4, 2e-4, 1e-4, 1e-4, null, 1, 1, 0, null))
          .series(Series.ofLoad(0.0003454))
          .build();
  private static final RollingStep STEP =
      RollingStep.of(HOME, new Dispatcher()).withHorizonHours(2);

  @Test
  void aLevelFiftyWattHoursUnderItsFloorIsWarnedOf() {
    PlantState state =
        PlantState.at(DAY).corrected(new UnitReport("S", DAY, null, null, null, null, 5e-5));

    assertThat(STEP.plan(state, Outlook.EMPTY).schedule().warnings())
        .contains("S: stored energy starts at 0.05 kWh, below its minimum of 0.1 kWh");
  }

  @Test
  void aForecastInKilowattsIsDoubtedThoughTheGridHasNoLimit() {
    Outlook mistaken = Outlook.EMPTY.with(forecast("load", DAY, 0.39));

    assertThat(STEP.plan(PlantState.at(DAY), Outlook.EMPTY).schedule().warnings())
        .noneMatch(warning -> warning.contains("in kW?"));
    assertThat(STEP.plan(PlantState.at(DAY), mistaken).schedule().warnings())
        .contains("demand reaches 390 kW, against 0.3454 kW in the case; is a forecast in kW?");
  }

  @Test
  void aPlanThatWasStoredInWholeWattsIsReviewedAndPlannedOnFrom() {
    Interval rounded =
        Interval.builder()
            .powerMw(Map.of("grid", 0.000345, "S", 0.0))
            .storedMwh(Map.of("S", 0.000099))
            .build();
    PlantState state = PlantState.at(DAY).withPlan(List.of(rounded, rounded));

    Plan missed = STEP.review(state, Outlook.EMPTY);

    assertThat(missed.schedule().intervals()).containsExactly(rounded);
    assertThat(STEP.plan(missed.next(), Outlook.EMPTY).schedule().status())
        .isEqualTo(Schedule.Status.FEASIBLE);
  }

  @Test
  void aQuietIntervalIsReviewedAsLooselyAsItsPlanWas() {
    Case system = Fleets.PAIR.withSeries(Series.ofLoad(0.01, 200));
    Interval rounded =
        Interval.builder().powerMw(Map.of("A", 30.0, "B", 0.0)).surplusMw(29.99001).build();
    PlantState state = PlantState.at(DAY).withPlan(List.of(rounded));

    assertThat(
            RollingStep.of(system, new Dispatcher())
                .review(state, Outlook.EMPTY)
                .schedule()
                .shortfalls())
        .extracting(Shortfall::what)
        .containsExactly("surplus energy");
  }

  @Test
  void aSmallUnitsStartIsAJumpAndItsRampIsNot() {
    Thermal unit = thermal("G", 5e-4, 1e-3, 1).withRamp(Ramp.of(1e-4));

    assertThat(halfway(unit, 0, 5e-4)).isEqualTo(5e-4);
    assertThat(halfway(unit, 5e-4, 6e-4)).isBetween(5.49e-4, 5.51e-4);
  }

  private static Double halfway(Thermal unit, double fromMw, double toMw) {
    UnitState from = UnitState.NONE.with(Carried.OUTPUT_MW, fromMw);
    return UnitKinds.of(unit)
        .partway(unit, from, from.with(Carried.OUTPUT_MW, toMw), 1, 0.5)
        .get(Carried.OUTPUT_MW);
  }
}
