package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.PAIR;
import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.metered;
import static dev.rampline.rolling.internal.Operation.live;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.Case;
import dev.rampline.model.Series;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class LiveClockTest {
  private final Operation pair = new Operation(live(PAIR, "load"), hour(-0.5));

  @Test
  void solvesTheNextGatesRoundOnceItsFeedsHaveReportedAndRevisesItUntilTheGate() {
    pair.tell(forecast("load", DAY, 100).withTime(hour(-0.5)));
    pair.at(minute(-5)).tell(forecast("load", DAY, 110).withTime(minute(-5)));
    pair.at(minute(-4)).tell(forecast("load", DAY, 120, 130).withTime(minute(-4)));

    assertThat(pair.versions()).containsExactly("00:00#1", "00:00#2", "01:00#1");
    assertThat(pair.bindingLoad()).containsExactly(110.0, 130.0);
  }

  @Test
  void closesARoundByNothingButItsGate() {
    pair.tell(forecast("load", hour(1), 100).withTime(hour(0.25)));
    assertThat(pair.published()).isEmpty();

    assertThat(pair.at(minute(-4)).versions()).containsExactly("00:00#1", "01:00#1");
  }

  @Test
  void keepsTimeOnOlderForecastsWhileAFeedIsSilent() {
    pair.tell(forecast("load", DAY, 100, 101, 102).withTime(hour(-0.5)));
    for (int hour = 1; hour <= 3; hour++) {
      assertThat(pair.at(minute(60 * hour - 5)).published()).hasSize(hour);
      assertThat(pair.at(minute(60 * hour - 5).plusMillis(1)).published()).hasSize(hour + 1);
    }

    assertThat(pair.bindingLoad()).containsExactly(100.0, 101.0, 102.0, 150.0);
    assertThat(pair.published())
        .extracting(planned -> planned.coverage().feeds().get(0).stale())
        .containsExactly(false, true, true, true);
  }

  @Test
  void rejectsWhatIsDatedTooFarAhead() {
    assertThatThrownBy(() -> pair.tell(forecast("load", hour(2), 1)))
        .hasMessageContaining("over an hour from now");
    assertThatThrownBy(
            () ->
                pair.tell(
                    forecast("load", Instant.parse("2099-01-01T00:00:00Z"), 1)
                        .withTime(hour(-0.5))))
        .hasMessageContaining("over a year after its issue");
  }

  @Test
  void revisesTheRunningIntervalAndTheOpenRoundAtOnceForATripAndAReturn() {
    pair.at(minute(20)).tell(forecast("load", hour(1), 150).withTime(minute(20)));
    pair.tell(availability("A", minute(20), false), availability("A", minute(20), false));
    assertThat(pair.versions()).containsExactly("00:00#1", "01:00#1", "00:00#2", "01:00#2");
    assertThat(pair.bindingMw("A")).containsExactly(0.0, 0.0);

    pair.at(minute(30)).tell(availability("A", minute(30), true));
    assertThat(pair.versions()).endsWith("00:00#3", "01:00#3");
    assertThat(pair.bindingMw("A")).containsExactly(10.0, 30.0);
  }

  @Test
  void revisesAnIntervalThatIsClosedButHasNotBegunToo() {
    pair.at(minute(57)).tell(availability("A", minute(57), false));

    assertThat(pair.versions()).containsExactly("00:00#1", "01:00#1", "00:00#2", "01:00#2");
    assertThat(pair.at(minute(116)).bindingMw("A")).containsExactly(0.0, 0.0, 0.0);
  }

  @Test
  void keepsATripThatArrivesAfterALaterDerate() {
    pair.at(minute(20))
        .tell(
            new UnitReport("A", minute(20), null, 60.0, null, null, null),
            availability("A", minute(19), false));

    assertThat(pair.bindingMw("A")).containsExactly(0.0);
  }

  @Test
  void returnsAUnitFromAStandstillAndNotBeforeItIsBack() {
    pair.at(minute(10))
        .tell(
            metered("A", minute(5), 150),
            availability("A", minute(10), false),
            availability("A", minute(50), true));

    assertThat(pair.at(hour(1)).bindingMw("A")).containsExactly(0.0, 20.0);
  }

  @Test
  void rejectsAForecastThatIsWhollyInThePast() {
    assertThatThrownBy(() -> pair.tell(forecast("load", hour(-9), 100).withTime(hour(-0.5))))
        .hasMessageContaining("wholly in the past");
  }

  @Test
  void doesNotCountAForecastOfClosedRoundsAsFresh() {
    pair.tell(forecast("load", hour(-1), 100).withTime(hour(-0.5)));

    assertThat(pair.at(DAY).published().get(0).coverage().feeds().get(0).stale()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2026-03-29, 92", "2026-10-25, 100"})
  void dispatchesEachQuarterHourOnceWhenTheClocksChange(LocalDate day, int intervals) {
    ZoneId berlin = ZoneId.of("Europe/Berlin");
    Case system =
        PAIR.toBuilder()
            .intervalMinutes(15)
            .series(Series.ofLoad(IntStream.range(0, 96).mapToDouble(t -> 100 + t).toArray()))
            .build();
    Instant midnight = day.atStartOfDay(berlin).toInstant();
    Operation run =
        new Operation(
            Operation.rounds(Operation.step(system).withZone(berlin), LiveClock::new, "load"),
            midnight.minusSeconds(600));
    for (Instant now = midnight;
        LocalDate.ofInstant(now, berlin).equals(day);
        now = now.plusSeconds(900)) {
      run.at(now);
    }

    assertThat(run.published())
        .extracting(Outcome.Planned::start)
        .isEqualTo(
            IntStream.range(0, intervals).mapToObj(t -> midnight.plusSeconds(900L * t)).toList());
    assertThat(run.bindingLoad()).startsWith(100.0).endsWith(195.0);
  }

  @Test
  void remembersNoMoreAfterAYearThanAfterADay() {
    Operation run =
        new Operation(
            Operation.rounds(Operation.step(PAIR).withHorizonHours(2), LiveClock::new, "load"),
            hour(-0.5));
    List<Integer> sizes = new ArrayList<>();
    for (int hour = 0; hour <= 365 * 24; hour++) {
      Instant now = hour(hour - 0.5);
      run.at(now)
          .tell(
              metered("B", now, 5),
              availability("B", now, true),
              forecast("load", hour(hour), 100 + hour % 7, 90, 80).withTime(now));
      if (hour % 24 == 23) {
        assertThat(run.published()).hasSize(24);
        run.published().clear();
        sizes.add(run.state().toString().length());
      }
    }

    assertThat(sizes).hasSize(365).allMatch(size -> size < 1.2 * sizes.get(0));
  }

  private static Instant minute(int minutes) {
    return DAY.plusSeconds(60L * minutes);
  }
}
