package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.metered;
import static dev.rampline.rolling.Fleets.mw;
import static dev.rampline.rolling.internal.MinutePlant.CLIMBING;
import static dev.rampline.rolling.internal.MinutePlant.minute;
import static dev.rampline.rolling.internal.MinutePlant.second;
import static dev.rampline.rolling.internal.MinutePlant.started;
import static dev.rampline.rolling.internal.MinutePlant.stored;
import static dev.rampline.rolling.internal.MinutePlant.storedMwh;
import static dev.rampline.rolling.internal.MinutePlant.withBattery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Shortfall;
import org.junit.jupiter.api.Test;

final class DowntimeTest {
  private final Operation run = started(withBattery(CLIMBING), 0);

  @Test
  void intervalsThatEndedRepeatTheLastPlanAndTheRunningOneIsPlannedFromNow() {
    run.downUntil(second(200));

    assertThat(run.versions())
        .containsExactly("00:00#1", "00:01#1", "00:02#1", "00:03#1", "00:04#1");
    assertThat(run.published())
        .extracting(Outcome.Planned::missed)
        .containsExactly(false, true, true, false, false);
    assertThat(run.bindingMw("A")).containsExactly(82.0, 84.0, 86.0, 88.0, 90.0);
    assertThat(run.last(minute(3)).timing().from()).isEqualTo(second(200));
    assertThat(storedMwh(run)).isCloseTo(50 - 5 * 0.2, within(1e-4));
  }

  @Test
  void newsThatWaitedRewritesNoIntervalThatHasEnded() {
    run.downUntil(second(200), forecast("load", minute(0), 60).withTime(second(-5)));

    assertThat(run.versions()).startsWith("00:00#1", "00:01#1");
    assertThat(run.bindingMw("A").subList(0, 3)).containsExactly(82.0, 84.0, 86.0);
    assertThat(run.last(minute(1)).plan().schedule().shortfalls())
        .extracting(Shortfall::what)
        .containsExactly("undeclared power excess");
    assertThat(run.bindingLoad()).endsWith(60.0, 60.0);
  }

  @Test
  void aRoundWhoseGatePassedIsStillSolvedIfItsIntervalHasNotBegun() {
    Operation early = started(CLIMBING, 3);

    early.downUntil(second(-50), forecast("load", minute(0), 150).withTime(second(-130)));

    assertThat(early.published()).noneMatch(Outcome.Planned::missed);
    assertThat(early.bindingLoad()).containsExactly(180.0, 150.0, 150.0, 150.0);
  }

  @Test
  void aStoreThatTrippedMeanwhileStoodStillEvenAfterItsReturn() {
    run.downUntil(
        second(200), availability("S", second(90), false), availability("S", second(100), true));

    assertThat(storedMwh(run)).isCloseTo(50 - 0.3 - 12.0 * 100 / 3600, within(1e-4));
  }

  @Test
  void soDidOneWhoseOutageWasAnnouncedMeanwhile() {
    run.downUntil(second(200), availability("S", second(5), false).during(second(90), minute(10)));

    assertThat(storedMwh(run)).isCloseTo(50 - 0.3, within(1e-4));
  }

  @Test
  void aUnitWhoseWholeOutageFellInTheDowntimeGetsNewOrders() {
    Operation early = started(CLIMBING, 3).at(second(1));

    early.downUntil(second(150), availability("B", second(5), false).during(minute(1), minute(2)));

    assertThat(early.last(minute(2)).timing().from()).isEqualTo(second(150));
  }

  @Test
  void anOutageThatWasAnnouncedAndWithdrawnMeanwhileStoppedNothing() {
    run.downUntil(
        second(200),
        availability("A", second(5), false).during(minute(1), minute(9)),
        availability("A", second(6), true).during(minute(1), minute(9)),
        availability("B", minute(8), false),
        availability("B", second(7), true).during(minute(8), null));

    assertThat(run.bindingMw("A")).endsWith(88.0, 90.0);
    assertThat(run.last().plan().schedule().shortfalls()).isEmpty();
  }

  @Test
  void aLevelThatWasReadMeanwhileCounts() {
    run.downUntil(second(200), stored(second(30), 40 - 0.1));

    assertThat(storedMwh(run)).isCloseTo(40 - 5 * 0.2, within(1e-4));
  }

  @Test
  void theRunningIntervalStartsFromTheNewestReadingHoweverEarlyItsGateWas() {
    Operation early = started(CLIMBING, 3);

    early.downUntil(second(210), metered("A", second(205), 60));

    assertThat(mw(early.last(minute(3)).plan(), "A")).isEqualTo(61);
  }

  @Test
  void pastTheEndOfTheLastPlanNothingIsClaimed() {
    run.downUntil(minute(10_000).plusSeconds(30), stored(minute(9_999), 7));

    assertThat(run.published()).filteredOn(Outcome.Planned::missed).hasSize(14);
    assertThat(run.published())
        .extracting(Outcome.Planned::start)
        .endsWith(minute(14), minute(10_000), minute(10_001));
    assertThat(storedMwh(run)).isCloseTo(7 - 0.1 - 0.2, within(1e-4));
  }
}
