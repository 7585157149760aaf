package dev.rampline.rolling;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.PAIR;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.repeated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Series;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

final class WindowTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final Timeline DAILY = timeline(24, 60, ZoneOffset.UTC);

  @Test
  void isAHorizonLongWithoutTargets() {
    assertThat(Window.of(PlantState.at(hour(5)), DAILY, Duration.ofHours(24), false, null))
        .isEqualTo(window(hour(5), 24, List.of()));
  }

  @Test
  void runsOnToTheEndOfACycleAndHasATargetAtEachOnTheWay() {
    assertThat(window(DAILY, DAY, DAY, null)).isEqualTo(window(DAY, 24, List.of(23)));
    assertThat(window(DAILY, DAY, hour(1), null)).isEqualTo(window(hour(1), 47, List.of(22, 46)));
  }

  @Test
  void givesNoTargetToACycleThatTheEndCutsShort() {
    assertThat(window(DAILY, DAY, hour(10), hour(30))).isEqualTo(window(hour(10), 20, List.of(13)));
    assertThat(window(DAILY, DAY, hour(10), hour(24))).isEqualTo(window(hour(10), 14, List.of(13)));
  }

  @Test
  void stopsShortOfTheEndOfAVeryLongCycle() {
    assertThat(window(timeline(8760, 60, ZoneOffset.UTC), DAY, DAY, null))
        .isEqualTo(window(DAY, 360, List.of(359)));
  }

  @Test
  void followsLocalTimeOnShortAndLongDays() {
    Timeline berlin = timeline(96, 15, BERLIN);
    Instant spring = LocalDate.of(2026, 3, 29).atStartOfDay(BERLIN).toInstant();
    Instant autumn = LocalDate.of(2026, 10, 25).atStartOfDay(BERLIN).toInstant();

    assertThat(window(berlin, spring, spring, null).cycleEnds()).containsExactly(91, 187);
    assertThat(window(berlin, autumn, autumn, null).cycleEnds()).containsExactly(99);
    assertThat(berlin.position(spring.plus(Duration.ofHours(2)), spring)).isEqualTo(12);
    assertThat(berlin.position(autumn.plus(Duration.ofHours(3)), autumn)).isEqualTo(8);
  }

  @Test
  void laysIntervalsOnTheLocalHourOrOnTheSeriesStart() {
    Timeline offset =
        new Timeline(PAIR.withSeries(Series.ofLoad(1, 2, 3).withStart(hour(0.25))), ZoneOffset.UTC);

    assertThat(timeline(24, 60, ZoneId.of("Asia/Kolkata")).ceiling(DAY)).isEqualTo(hour(0.5));
    assertThat(offset.ceiling(hour(-1))).isEqualTo(hour(-0.75));
    assertThat(offset.position(hour(-0.75), DAY)).isEqualTo(2);
  }

  private static Timeline timeline(int length, int minutes, ZoneId zone) {
    return new Timeline(
        PAIR.toBuilder()
            .intervalMinutes(minutes)
            .series(Series.ofLoad(repeated(1, length)))
            .build(),
        zone);
  }

  private static Window window(Timeline timeline, Instant since, Instant start, Instant end) {
    return Window.of(
        PlantState.at(since).movedTo(start, since), timeline, Duration.ofHours(24), true, end);
  }

  private static Window window(Instant start, int length, List<Integer> cycleEnds) {
    return new Window(start, start, Duration.ofHours(1), length, cycleEnds);
  }
}
