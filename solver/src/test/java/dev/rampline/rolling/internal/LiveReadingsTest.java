package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.metered;
import static dev.rampline.rolling.internal.MinutePlant.CLIMBING;
import static dev.rampline.rolling.internal.MinutePlant.minute;
import static dev.rampline.rolling.internal.MinutePlant.second;
import static dev.rampline.rolling.internal.MinutePlant.started;
import static dev.rampline.rolling.internal.MinutePlant.stored;
import static dev.rampline.rolling.internal.MinutePlant.storedMwh;
import static dev.rampline.rolling.internal.MinutePlant.withBattery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.rolling.UnitReport;
import org.junit.jupiter.api.Test;

final class LiveReadingsTest {
  /** A is bound to 82, 84 and 86, and planned for 88. */
  private final Operation run = started(withBattery(CLIMBING), 2).at(second(20));

  @Test
  void aTrueReadingChangesNothing() {
    run.tell(metered("A", second(20), 82), stored(second(20), 50 - 12.0 * 20 / 3600));

    assertThat(run.bindingMw("A")).containsExactly(82.0, 84.0, 86.0, 88.0);
    assertThat(run.last().revision()).isEqualTo(1);
  }

  @Test
  void anOutputCountsByItsDeviationFromTheSetpointAtItsTime() {
    run.tell(metered("A", second(20), 79));

    assertThat(run.bindingMw("A")).containsExactly(82.0, 84.0, 86.0, 85.0);
  }

  @Test
  void aReadingFromTheIntervalBeforeIsSetAgainstThatIntervalsSetpoint() {
    run.at(second(70)).tell(metered("A", second(50), 81));

    assertThat(run.bindingMw("A")).endsWith(88.0, 89.0);
  }

  @Test
  void aUnitThatIsStuckDoesNotMakeItsSetpointsSwing() {
    for (int minute = 0; minute < 8; minute++) {
      run.at(second(60 * minute + 20)).tell(metered("A", second(60 * minute + 20), 80));
    }

    assertThat(run.bindingMw("A").subList(2, 11)).containsOnly(86.0);
  }

  @Test
  void aLevelCountsOnceHoweverOftenItsDeviationIsRead() {
    run.tell(stored(second(15), 45 - 0.05));
    run.at(second(90)).tell(stored(second(90), 45 - 0.3));

    assertThat(storedMwh(run)).isCloseTo(45 - 5 * 0.2, within(1e-4));
  }

  @Test
  void anOlderReadingThatComesLaterIsPassedOver() {
    run.tell(stored(second(15), 45 - 0.05), stored(second(10), 10));
    run.tell(metered("A", second(15), 81), metered("A", second(10), 60));

    assertThat(storedMwh(run)).isCloseTo(45 - 4 * 0.2, within(1e-4));
    assertThat(run.bindingMw("A")).endsWith(87.0);
  }

  @Test
  void aRevisionOfTheRunningIntervalStartsFromTheReadings() {
    run.tell(stored(second(15), 45 - 0.05), metered("A", second(20), 70));
    run.at(second(30)).tell(new UnitReport("B", second(30), null, 140.0, null, null, null));

    assertThat(run.bindingMw("A")).containsExactly(71.0, 73.0, 75.0, 77.0);
    assertThat(storedMwh(run)).isCloseTo(45 - 4 * 0.2, within(1e-4));
  }

  @Test
  void aNumberInAThousandTimesTheUnitIsRejectedAndTheLastGoodOneStays() {
    run.tell(metered("A", second(19), 81));
    SystemState before = run.state();

    assertThatThrownBy(() -> run.tell(metered("A", second(20), 90_000)))
        .hasMessage("meteredMw (90000) is over twice the limit of unit \"A\", 200; is it in kW?");
    assertThatThrownBy(() -> run.tell(metered("B", second(20), -90_000)))
        .hasMessageEndingWith("is it in kW?");
    assertThatThrownBy(() -> run.tell(stored(second(20), 5000)))
        .hasMessageEndingWith("is it in kWh?");
    assertThatThrownBy(
            () -> run.tell(forecast("load", minute(3), 180, 180_000).withTime(second(20))))
        .hasMessageStartingWith(
            "values[1] (180000) is over ten times the 362 MW that the fleet can give");
    assertThatThrownBy(() -> run.tell(forecast("driving", minute(3), 3000).withTime(second(20))))
        .hasMessageEndingWith("is it in kW?");
    assertThat(run.state()).isEqualTo(before);
    assertThat(run.at(second(61)).bindingMw("A")).endsWith(87.0, 89.0);
  }

  @Test
  void aReadingJustPastALimitIsKept() {
    run.tell(stored(second(20), 110));

    assertThat(run.last().plan().schedule().warnings())
        .anyMatch(warning -> warning.contains("above its maximum of 100"));
  }
}
