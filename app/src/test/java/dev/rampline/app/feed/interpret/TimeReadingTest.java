package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-14 13:00",
        "2026/3/14 13:00:00.000",
        "2026-03-14T12:00Z",
        "2026-03-14T07:00:00-05:00",
        "2026-03-14 17:30+0530",
        "2026-03-14T13:00+01:00[Europe/Berlin]",
        "14.03.2026 13:00",
        "14.03.26, 13.00 Uhr",
        "14/03/2026 13h00",
        "3/14/2026 1:00:00 PM",
        "3/14/26 5 a.m. PDT",
        "14-MAR-2026 13:00",
        "14. März 2026 13:00",
        "Sat, 14 Mar 2026 12:00:00 GMT",
        "March 14, 2026 1:00 pm",
        "14MAR2026:13:00:00",
        "2026031413",
        "2026-073T13:00",
        "2026073 13:00",
        "202603141300",
        "20260314:1300",
        "20260314T120000Z",
        "2026年3月14日 13:00",
        "46095.541667",
        "1773489600",
        "1773489600000",
        "14.03.2026 13:00 - 14.03.2026 14:00",
        "14/03/2026 13:00:00 (CET) - 14/03/2026 14:00:00 (CET)",
        "2026-03-14T12:00Z/2026-03-14T13:00Z",
        "14.03.2026 13:00 – 14:00"
      })
  void readsTheSameInstantFrom(String stamp) {
    assertThat(SampleFile.of(folder, "time;load\n" + stamp + ";5").load("--zone", "Europe/Berlin"))
        .isEqualTo("2026-03-14T12Z 5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,time,load\n2026-01-13,01:00,1\n2026-01-13,02:00,2",
        "date,time,load\n2026-01-13 00:00:00,1:00 AM,1\n,2:00 AM,2",
        "date,hours,load\n2026-01-13,01 - 02,1\n2026-01-13,02 - 03,2",
        "date,time,load\n2026-01-13,01:00-02:00,1\n2026-01-13,02:00-03:00,2",
        "date,to,from,load\n2026-01-13,02:00,01:00,1\n2026-01-13,03:00,02:00,2",
        "date,time,load\n20260113,100,1\n20260113,200,2",
        "Date,HourEnding,load\n2026-01-13,2,1\n2026-01-13,3,2",
        "Year,DOY,UTC,load\n2026,13,100,1\n2026,13,200,2",
        "YEAR,MO,DY,HR,MIN,load\n2026,1,13,1,0,1\n2026,1,13,2,0,2",
        "load,Minute,Hour,Day,Month,Year\n1,0,1,13,1,2026\n,30,1,13,1,2026\n2,0,2,13,1,2026\n2,30,2,13,1,2026",
        "Interval,GMTIntervalEnd,load\n2026-01-12 20:00,2026-01-13 02:00,1\n2026-01-12 21:00,2026-01-13 03:00,2",
        "SettlementDate,SettlementPeriod,load\n2026-01-13,3,1\n2026-01-13,4,1\n2026-01-13,5,2\n2026-01-13,6,2",
        "Time (converted to UTC),load\n2026-01-13 01:00,1\n2026-01-13 02:00,2",
        "period_end,load\n2026-01-13 02:00,1\n2026-01-13 03:00,2",
        "local,Time (UTC),load\n2026-01-13 09:00,2026-01-13 01:00,1\n2026-01-13 10:00,2026-01-13 02:00,2",
        "issued,valid,load\n2026-01-12 09:00,2026-01-13 01:00,1\n2026-01-12 10:00,2026-01-13 02:00,2",
        "Time Stamp,Time Zone,load\n01/12/2026 20:00,EST,1\n01/12/2026 21:00,EST,2\n01/13/2026 21:00,EST,",
        "time,load\n2026-01-13 01:30,1\n2026-01-13 02:30,2",
      })
  void readsTheSameTwoHoursFrom(String text) {
    assertThat(SampleFile.of(folder, text).load("--zone", "UTC")).isEqualTo("2026-01-13T01Z 1 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (CET/CEST),load\n2026-07-01 02:00,1",
        "Time (UTC+2),load\n2026-07-01 02:00,1",
        "HourUTC,load\n2026-07-01 00:00,1",
        "# Time zone: Europe/Berlin\ntime,load\n2026-07-01 02:00,1",
        "Site Timezone,5,Data Timezone,2\ntime,load\n2026-07-01 02:00,1",
        "lat,utc_offset_seconds,timezone\n52.5,7200,Europe/Berlin\n\ntime,load\n2026-07-01T02:00,1"
      })
  void takesTheZoneThatTheFileStates(String text) {
    assertThat(SampleFile.of(folder, text).load()).isEqualTo("2026-07-01T00Z 1");
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2026,02/02/2026,2026-02-01",
    "01/02/2026,01/03/2026,2026-01-02",
    "26-01-02,26-01-03,2026-01-02",
    "01.02.2026,01.03.2026,2026-01-02"
  })
  void continuitySettlesTheOrderOfDayAndMonth(String first, String next, String date) {
    SampleFile sample =
        SampleFile.of(folder, "time,load\n" + first + " 23:00Z,1\n" + next + " 00:00Z,2");

    assertThat(sample.load()).isEqualTo(date + "T23Z 1 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "'time,load\n2026-01-13 00:00,1' > --zone > --zone=UTC > 2026-01-13T00Z 1",
        "'time,load\n01/02/2026 00:00Z,1' > --date-order > --date-order=dmy > 2026-02-01T00Z 1",
        "'time (CET),load\n2026-07-01 02:00,1' > --zone Europe/Brussels > --zone=+1 > 2026-07-01T01Z 1",
        "'date (UTC),hour,load\n2026-01-13,1,1\n2026-01-13,2,2' > --stamp > --stamp=end > 2026-01-13T00Z 1 2",
        "'time;load\n2026-01-13T00:00Z;1.200' > --decimal > --decimal=comma > 2026-01-13T00Z 1200",
      })
  void anAmbiguityIsRefusedNamingTheFlagThatSettlesIt(
      String text, String named, String flag, String hours) {
    SampleFile sample = SampleFile.of(folder, text);

    assertThatThrownBy(sample::load)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(named);
    assertThat(sample.load(flag)).isEqualTo(hours);
  }

  @Test
  void wholeHoursOfUtcAreNotMovedForTheirOffset() {
    SampleFile sample =
        SampleFile.of(folder, "time,load\n2026-01-13T06:30+05:30,1\n2026-01-13T07:30+05:30,2");
    assertThat(sample.load()).isEqualTo("2026-01-13T01Z 1 2");
  }

  @Test
  void aDayThatEndsAt24HasEndStamps() {
    SampleFile sample =
        SampleFile.of(
            folder,
            SampleFile.rows("time,load", 1, 24, hour -> "2026-01-13 " + hour + ":00," + hour));

    assertThat(sample.load("--zone", "UTC")).isEqualTo("2026-01-13T00Z " + SampleFile.upTo(24));
    assertThat(sample.notes()).contains("the end of 1 h steps");
  }

  @Test
  void anHourColumnThatCountsTo96HoldsQuarterHours() {
    SampleFile sample =
        SampleFile.of(
            folder,
            SampleFile.rows("date,hour,load", 1, 96, n -> "2026-01-13," + n + "," + (n + 3) / 4));

    assertThat(sample.load("--zone", "UTC")).isEqualTo("2026-01-13T00Z " + SampleFile.upTo(24));
  }

  @Test
  void anIntervalColumnBesideTheHourCountsItsQuarters() {
    SampleFile sample =
        SampleFile.of(
            folder,
            SampleFile.rows(
                "Date,Hour,Interval,MWh",
                0,
                95,
                n ->
                    "2026-01-13,"
                        + (n / 4 + 1)
                        + ","
                        + (n % 4 + 1)
                        + ","
                        + (n % 4 == 0 ? n / 4 + 1 : 0)));

    assertThat(sample.load("--zone", "UTC")).isEqualTo("2026-01-13T00Z " + SampleFile.upTo(24));
  }
}
