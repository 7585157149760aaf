package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaylightSavingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "time, 2026-10-25, Europe/Berlin, 01:00|02:00|02:00|03:00, 2026-10-24T23Z",
    "time, 2026-10-25, Europe/Berlin, 01:00|2A:00|2B:00|03:00, 2026-10-24T23Z",
    "time, 2026-10-25, UTC, 01:00 CEST|02:00 CEST|02:00 CET|03:00 CET, 2026-10-24T23Z",
    "time, 2026-03-29, Europe/Berlin, 00:00|01:00|03:00|04:00, 2026-03-28T23Z",
    "hour ending, 2026-11-01, America/Chicago, 01:00|02:00|02:00 DST|03:00, 2026-11-01T05Z",
    "hour ending, 2026-11-01, America/Chicago, 01:00|01:00|02:00|03:00, 2026-11-01T05Z",
    "hour ending, 2026-03-08, America/Chicago, 01:00|02:00|04:00|05:00, 2026-03-08T06Z",
    "hour ending, 2026-03-08, America/Chicago, 01:00|03:00|04:00|05:00, 2026-03-08T06Z",
  })
  void theHoursRunOnThroughAChangeInEitherRowOrder(
      String header, String date, String zone, String times, String first) {
    String[] time = times.split("\\|", -1);
    IntFunction<String> row = n -> date + " " + time[n - 1] + "," + n;

    assertThat(
            SampleFile.of(folder, SampleFile.rows(header + ",load", 1, 4, row))
                .load("--zone", zone))
        .isEqualTo(first + " 1 2 3 4");
    assertThat(
            SampleFile.of(folder, SampleFile.rows(header + ",load", 1, 4, n -> row.apply(5 - n)))
                .load("--zone", zone))
        .isEqualTo(first + " 1 2 3 4");
  }

  @ParameterizedTest
  @CsvSource({
    "hour, 2026-10-25, 25, 1, 2026-10-24T23Z",
    "hour, 2026-01-13, 24, 1, 2026-01-13T00Z",
    "period, 2026-03-29, 23, 1, 2026-03-29T00Z",
    "period, 2026-10-25, 25, 2, 2026-10-24T23Z",
    "period, 2026-03-29, 23, 2, 2026-03-29T00Z"
  })
  void numberedPeriodsCountOnFromMidnight(
      String name, String date, int hours, int perHour, String first) {
    String text =
        SampleFile.rows(
            "date," + name + ",load",
            1,
            hours * perHour,
            n -> date + "," + n + "," + (n + perHour - 1) / perHour);

    assertThat(SampleFile.of(folder, text).load("--zone", "Europe/London"))
        .isEqualTo(first + " " + SampleFile.upTo(hours));
  }

  @Test
  void anEmptyRowForTheSkippedHourIsNoGap() {
    SampleFile sample =
        SampleFile.of(
            folder, "time,load (MW)\n2026-03-29 01:00,1\n2026-03-29 02:00,\n2026-03-29 03:00,2");

    assertThat(sample.load("--zone", "Europe/Berlin")).isEqualTo("2026-03-29T00Z 1 2");
    assertThat(sample.notes()).doesNotContain("warning");
  }

  @Test
  void aValueInTheSkippedHourMeansTheZoneIsWrong() {
    SampleFile sample = SampleFile.of(folder, "time,load\n2026-03-29 01:00,1\n2026-03-29 02:00,2");

    assertThatThrownBy(() -> sample.load("--zone", "Europe/Berlin"))
        .hasMessageContaining("line 3: 2026-03-29T02:00 does not exist in Europe/Berlin");
  }

  @Test
  void shuffledRowsWithAnUnmarkedRepeatGetAWarning() {
    int[] hours = {5, 2, 7, 0, 4, 2, 6, 1, 3};
    SampleFile sample =
        SampleFile.of(
            folder,
            SampleFile.rows("time,load", 0, 8, n -> "2026-10-25 0" + hours[n] + ":00," + n));

    assertThat(sample.load("--zone", "Europe/Berlin"))
        .isEqualTo("2026-10-24T22Z 3 7 1 5 8 4 0 6 2");
    assertThat(sample.notes()).contains("repeated autumn hour is not marked");
  }
}
