package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LegendTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Averaging Method,End of Period > 00",
        "# Timestamps mark the end of the interval, not the start > 00",
        "Zeitbezug: Intervallende > 00",
        "Horodatage en fin de période > 00",
        "Values are means over the preceding hour > 00",
        "'Site,Latitude,Timestamp convention\nA,52.1,end' > 00",
        "Timestamps mark the start of the interval > 01",
        "Period end,2026-03-31 > 01",
        "West End substation hourly load > 01",
      })
  void saysWhichSideOfItsStepAStampMarks(String above, String firstHour) {
    assertThat(below(above, "Z").load()).isEqualTo("2026-03-14T" + firstHour + "Z 36 72");
  }

  @Test
  void unknownWordsAboutTheStampsGetAWarning() {
    SampleFile sample = below("Stamped at the close of the hour", "Z");
    assertThat(sample.load()).isEqualTo("2026-03-14T01Z 36 72");
    assertThat(sample.notes()).contains("close of the hour", "--stamp end");
  }

  @Test
  void bothSidesAreRefusedUntilOneIsGiven() {
    SampleFile sample = below("Hour ending\nStamps mark the start", "Z");
    assertThatThrownBy(sample::load).hasMessageContaining("--stamp");
    assertThat(sample.load("--stamp", "end")).isEqualTo("2026-03-14T00Z 36 72");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "All times are in UTC+1",
        "Zeitangaben in MEZ",
        "UTC offset,1",
        "All times are local (Europe/Berlin)",
        "Created 2026-03-15 09:00 UTC\nTimestamps (CET)"
      })
  void givesTheZone(String above) {
    assertThat(below(above, "").load()).isEqualTo("2026-03-14T00Z 36 72");
  }

  @Test
  void givesEachTimeColumnItsOwnZone() {
    SampleFile sample =
        SampleFile.of(
            folder,
            "# time in UTC, local_time in Asia/Tokyo\nlocal_time,time,load\n2026-03-14 09:00,2026-03-14 00:00,1");
    assertThat(sample.load()).isEqualTo("2026-03-14T00Z 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Created 2026-03-15 09:00 UTC",
        "Times are local, not UTC",
        "Add 1 hour to get UTC",
        "L'heure est locale",
        "Time zone: (UTC+01:00) Amsterdam, Berlin"
      })
  void aZoneThatIsOnlyMentionedIsNotTaken(String above) {
    assertThatThrownBy(below(above, "")::load).hasMessageContaining("give --zone");
  }

  @Test
  void theZoneFlagOverrulesItWithAWarning() {
    SampleFile sample = below("Times in UTC+3", "");
    assertThat(sample.load("--zone", "UTC")).isEqualTo("2026-03-14T01Z 36 72");
    assertThat(sample.notes()).contains("\"UTC+3\", but --zone overrules it");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Alle Werte in kW",
        "Load in kilowatts",
        "単位:kW",
        "Units: 1000 W",
        "Peak of 3.2 MW\nValues in kW",
        "Meter,Unit,Serial\nA,kW,17",
        "4711,kW\nStation,North"
      })
  void givesTheUnit(String above) {
    SampleFile sample = below(above, "Z");
    assertThat(sample.load()).isEqualTo("2026-03-14T01Z 0.036 0.072");
    assertThat(sample.notes()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Capacity (kW),4", "Contracted power,100 kW", "KW 11", "Country,GW"})
  void aFigureAboutTheSiteLeavesTheUnitAssumedWithAWarning(String above) {
    SampleFile sample = below(above, "Z");
    assertThat(sample.load()).isEqualTo("2026-03-14T01Z 36 72");
    assertThat(sample.notes()).contains("warning: the file states no unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Unit: kVA", "Values in kW x 10", "Values in thousands"})
  void aUnitThatIsNotWhollyUnderstoodIsRefused(String above) {
    assertThatThrownBy(below(above, "Z")::load)
        .hasMessageContaining(above)
        .hasMessageContaining("--unit");
  }

  private SampleFile below(String above, String offset) {
    return SampleFile.of(
        folder,
        above
            + "\ntime,load\n2026-03-14 01:00"
            + offset
            + ",36\n2026-03-14 02:00"
            + offset
            + ",72");
  }
}
