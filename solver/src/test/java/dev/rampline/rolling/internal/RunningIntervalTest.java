package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.first;
import static dev.rampline.rolling.Fleets.hydro;
import static dev.rampline.rolling.Fleets.thermal;
import static dev.rampline.rolling.internal.MinutePlant.CLIMBING;
import static dev.rampline.rolling.internal.MinutePlant.minute;
import static dev.rampline.rolling.internal.MinutePlant.second;
import static dev.rampline.rolling.internal.MinutePlant.started;
import static dev.rampline.rolling.internal.MinutePlant.storedMwh;
import static dev.rampline.rolling.internal.MinutePlant.withBattery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.UnitReport;
import org.junit.jupiter.api.Test;

final class RunningIntervalTest {
  /** A is dear, and rests at its minimum of 80 MW. */
  private static final Case RESTING =
      Case.builder("plant")
          .intervalMinutes(1)
          .add(
              thermal("A", 80, 200, 60).withRamp(Ramp.of(120).withInitialMw(80.0)),
              thermal("B", 0, 150, 45))
          .series(Series.ofLoad(180))
          .build();

  @Test
  void aTripLeavesOnlyTheRestOfTheIntervalToRampIn() {
    Operation run = started(RESTING, 0).at(second(46)).tell(availability("B", second(45), false));

    assertThat(run.bindingMw("A")).containsExactly(80.5, 82.5);
    assertThat(run.last(minute(0)).timing().from()).isEqualTo(second(45));
    assertThat(run.last(minute(1)).timing().from()).isEqualTo(minute(1));
  }

  @Test
  void aUnitThatAlreadyClimbsAtItsLimitHasNoRampToSpare() {
    Operation run = started(CLIMBING, 0).at(second(45)).tell(availability("B", second(45), false));

    assertThat(run.bindingMw("A")).containsExactly(82.0, 84.0);
  }

  @Test
  void aTripThatIsReportedLateRevisesFromNow() {
    Operation run = started(RESTING, 0).at(second(45)).tell(availability("B", second(10), false));

    assertThat(run.last(minute(0)).timing().from()).isEqualTo(second(45));
    assertThat(run.bindingMw("A")).startsWith(80.5);
  }

  @Test
  void aStoreIsBookedAtEachPowerForAsLongAsItHeld() {
    Storage dear = new Storage("S", 0, 12, 100.0, 0, 50, null, 1, 1, 100, null);
    Operation run = started(RESTING.toBuilder().add(dear).build(), 0);

    run.at(second(45)).tell(availability("B", second(45), false));

    assertThat(first(run.last(minute(0)).plan()).storedMwh().get("S"))
        .isCloseTo(50 - 0.05, within(1e-4));
    assertThat(storedMwh(run)).isCloseTo(50 - 0.25, within(1e-4));
  }

  @Test
  void aStoreThatTripsKeepsWhatItHeldThenHoweverLateThatIsReported() {
    Operation run = started(withBattery(RESTING), 0);

    run.at(second(50)).tell(new UnitReport("B", second(50), null, 140.0, null, null, null));
    run.at(second(80)).tell(availability("S", second(30), false));

    assertThat(storedMwh(run)).isCloseTo(50 - 0.1, within(1e-4));
  }

  @Test
  void waterReleasedBeforeAndAfterARevisionAllArrives() {
    Case river =
        RESTING.toBuilder()
            .add(hydro("UP", 100, null, "DOWN", 2 / 60.0), hydro("DOWN", 100, null, null, 0))
            .build();
    Operation run = started(river, 0);
    run.tell(
        availability("DOWN", second(-10), true),
        new UnitReport("DOWN", second(-10), null, 0.0, null, null, null));

    run.at(second(45)).tell(new UnitReport("UP", second(45), null, 8.0, null, null, null));

    double released = (20 * 0.75 + 8 * 0.25) / 60;
    Plan revised = run.last(minute(0)).plan();
    assertThat(first(revised).volume().get("UP")).isCloseTo(100 - released, within(1e-4));
    assertThat(revised.schedule().intervals().get(2).volume().get("DOWN"))
        .isCloseTo(100 + released, within(1e-4));
    assertThat(first(run.at(second(61)).last().plan()).volume().get("DOWN"))
        .isCloseTo(100 + released, within(1e-4));
  }

  @Test
  void aSolveMustEndSoonAfterItsIntervalBegins() {
    Operation run = started(RESTING, 2).at(second(45)).tell(availability("B", second(45), false));

    assertThat(run.last(minute(0)).timing().allowed()).hasSeconds(3);
    assertThat(run.last(minute(1)).timing().allowed()).hasSeconds(15);
  }
}
