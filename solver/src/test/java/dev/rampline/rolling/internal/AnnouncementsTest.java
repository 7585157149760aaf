package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.first;
import static dev.rampline.rolling.Fleets.metered;
import static dev.rampline.rolling.Fleets.mw;
import static dev.rampline.rolling.internal.MinutePlant.CLIMBING;
import static dev.rampline.rolling.internal.MinutePlant.minute;
import static dev.rampline.rolling.internal.MinutePlant.second;
import static dev.rampline.rolling.internal.MinutePlant.started;
import static dev.rampline.rolling.internal.MinutePlant.withBattery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.Interval;
import dev.rampline.rolling.News;
import dev.rampline.rolling.UnitReport;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class AnnouncementsTest {
  private final Operation run = started(withBattery(CLIMBING), 0);

  @ParameterizedTest
  @ValueSource(strings = {"A", "B", "S"})
  void plansHaveAUnitOutInEachIntervalThatItsOutageTouches(String unit) {
    run.tell(availability(unit, second(-10), false).during(second(270), minute(7)));

    assertThat(minutesOut(unit)).containsExactly(4, 5, 6);
    assertThat(run.at(minute(8)).bindingMw(unit).subList(3, 8))
        .extracting(mw -> mw == 0)
        .containsExactly(false, true, true, true, false);
  }

  @Test
  void aUnitRampsDownInTimeForItsDerate() {
    run.tell(
        new UnitReport("A", second(-10), null, 80.0, null, null, null)
            .during(minute(5), minute(7)));

    assertThat(run.at(minute(8)).bindingMw("A"))
        .startsWith(82.0, 84.0, 86.0, 84.0, 82.0, 80.0, 80.0, 82.0);
  }

  @Test
  void aTimeInTheFutureIsAnAnnouncement() {
    run.tell(availability("B", minute(10), false), availability("B", minute(12), true));

    assertThat(minutesOut("B")).containsExactly(10, 11);
  }

  @Test
  void anOutageCanBeWithdrawnInWholeOrInPartOrAnnouncedAnew() {
    run.tell(outage(2, 9), availability("B", second(-10), true).during(minute(4), minute(6)));
    assertThat(minutesOut("B")).containsExactly(2, 3, 6, 7, 8);

    run.tell(outage(6, 7));
    assertThat(minutesOut("B")).containsExactly(2, 3, 6);

    run.tell(availability("B", second(-10), true).during(minute(2), null));
    assertThat(minutesOut("B")).containsExactly(6);
  }

  @Test
  void sayingThatAllIsWellWithdrawsNothingButEndsAnOutageThatHasBegun() {
    run.tell(outage(2, 9), availability("B", second(-9), true));
    assertThat(minutesOut("B")).hasSize(7);

    run.at(second(200)).tell(availability("B", second(200), true));
    assertThat(minutesOut("B")).isEmpty();
    assertThat(mw(run.last(minute(3)).plan(), "B")).isPositive();
  }

  @Test
  void neitherTheEndNorTheWithdrawalOfAnOutageCallsOnAUnitThatHasTripped() {
    run.tell(outage(2, 4), outage(6, 8), availability("B", second(-9), false));
    run.tell(availability("B", second(-8), true).during(minute(6), minute(8)));

    assertThat(minutesOut("B")).hasSize(15);
  }

  @Test
  void aTrippedUnitsReturnCanBePostponedAndNoWithdrawalHastensIt() {
    run.tell(
        availability("B", second(-10), false),
        availability("B", second(-9), true).during(minute(2), null));
    assertThat(minutesOut("B")).containsExactly(0, 1);

    run.tell(availability("B", second(-8), true).during(minute(4), null));
    run.tell(availability("B", second(-7), true).during(minute(1), minute(3)));
    assertThat(minutesOut("B")).containsExactly(0, 1, 2, 3);
  }

  @Test
  void anAnnouncementDoesNotHideATripThatIsReportedLate() {
    run.tell(availability("B", minute(10), false), availability("B", second(-20), false));

    assertThat(minutesOut("B")).hasSize(15);
  }

  @Test
  void aUnitThatIsOutUntilATimeIsPlannedForFromThen() {
    run.at(second(30)).tell(availability("B", second(30), false).during(null, minute(3)));

    assertThat(mw(run.last(minute(0)).plan(), "B")).isZero();
    assertThat(minutesOut("B")).containsExactly(1, 2);
  }

  @Test
  void aLaterOutageLeavesClosedRoundsAlone() {
    run.at(second(30)).tell(outage(5, 6));

    assertThat(run.versions()).containsExactly("00:00#1", "00:01#1", "00:01#2");
  }

  @Test
  void aPeriodThatSaysNothingOrEndsBeforeItBeginsIsRejected() {
    assertThatThrownBy(() -> outage(5, 5))
        .hasMessageStartingWith("until (2026-06-03T00:05:00Z) must be after");
    assertThatThrownBy(() -> metered("A", minute(0), 80).during(minute(1), null))
        .hasMessageStartingWith("from and until need available or maxMw");
  }

  @Test
  void aUnitHasRoomForAThousandPeriods() {
    run.downUntil(
        second(-10),
        IntStream.range(0, 1000)
            .mapToObj(day -> outage(100 + day, 101 + day))
            .toArray(News[]::new));

    assertThatThrownBy(() -> run.tell(outage(5, 6)))
        .hasMessageContaining("already has 1000 outages");
    assertThat(run.isOvertakenBy(outage(5, 6))).isFalse();
  }

  private static UnitReport outage(int fromMinute, int untilMinute) {
    return availability("B", second(-10), false).during(minute(fromMinute), minute(untilMinute));
  }

  private List<Integer> minutesOut(String unit) {
    int first = (int) Duration.between(minute(0), run.last().start()).toMinutes();
    List<Interval> plan = run.last().plan().schedule().intervals();
    return IntStream.range(0, plan.size())
        .filter(t -> plan.get(t).powerMw().get(unit) == 0)
        .mapToObj(t -> first + t)
        .toList();
  }
}
