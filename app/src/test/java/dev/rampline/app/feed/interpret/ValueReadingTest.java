package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.app.feed.TimeSeries;
import dev.rampline.app.feed.publish.Shift;
import dev.rampline.rolling.Quantity;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "LOAD, load_kw, 1500, 1.5",
    "LOAD, Load (x1000 kW), 7, 7",
    "LOAD, Load (thousand kWh), 7, 14",
    "LOAD, Load [GW], 1.5, 1500",
    "LOAD, Netzlast [MWh], 10, 20",
    "LOAD, demandKWh, 500, 1",
    "LOAD, Load (MWh/h), 10, 10",
    "LOAD, 実績(万kW), 300, 3000",
    "HEAT_DEMAND, heat (MWth), 7, 7",
    "WIND_SPEED, wind (km/h), 36, 10",
    "WIND_SPEED, wind_kt, 10, 5.1444",
    "WIND_SPEED, Wind Speed mph, 10, 4.4704",
    "WIND_SPEED, FH (0.1 m/s), 55, 5.5",
    "IRRADIANCE, GHI (W/m^2), 400, 400",
    "IRRADIANCE, GHI (Wh/m²), 200, 400",
    "IRRADIANCE, global (J/cm2), 36, 200",
    "IRRADIANCE, ghi, -3, 0",
    "TEMPERATURE, t2m (K), 293.15, 20",
    "TEMPERATURE, Temp °F, 50, 10",
    "TEMPERATURE, temp_c, −4, -4"
  })
  void convertsHalfHoursFromTheUnitInTheHeader(
      Quantity kind, String header, String value, String expected) {
    SampleFile sample =
        SampleFile.of(
            folder,
            "time," + header + "\n2026-01-13T00:00Z," + value + "\n2026-01-13T00:30Z," + value);

    assertThat(sample.hours(kind)).isEqualTo("2026-01-13T00Z " + expected);
  }

  @Test
  void aColumnNamedByOneLetterIsNotInThatUnit() {
    assertThat(SampleFile.of(folder, "time,E,W\n2026-01-13T00:00Z,1,2").load("--column", "W"))
        .isEqualTo("2026-01-13T00Z 2");
  }

  @Test
  void theUnitFlagOverrulesTheHeader() {
    assertThat(SampleFile.of(folder, "time,load (MW)\n2026-01-13T00:00Z,1500").load("--unit", "kW"))
        .isEqualTo("2026-01-13T00Z 1.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T2M  Temperature (C)\nWS50M  Wind speed (km/h)",
        "# 3. WS50M. Wind speed (km/h)",
        "# Units: power in kW, WS50M in km/h"
      })
  void aLegendAboveTheTableGivesTheUnit(String legend) {
    SampleFile sample = SampleFile.of(folder, legend + "\ntime,T2M,WS50M\n2026-01-13T00:00Z,5,36");

    assertThat(sample.hours(Quantity.WIND_SPEED)).isEqualTo("2026-01-13T00Z 10");
  }

  @Test
  void aUnitOfSomethingElseIsRefused() {
    SampleFile sample = SampleFile.of(folder, "time,price (EUR/MWh)\n2026-01-13T00:00Z,80");

    assertThatThrownBy(() -> sample.load("--column", "price"))
        .hasMessageContaining("EUR/MWh")
        .hasMessageContaining("--unit");
  }

  @Test
  void anImpossibleValueBetraysAWrongUnit() {
    SampleFile sample = SampleFile.of(folder, "time,temperature\n2026-01-13T00:00Z,288");

    assertThatThrownBy(() -> sample.hours(Quantity.TEMPERATURE))
        .hasMessageContaining("line 2: 288 °C")
        .hasMessageContaining("--unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "N/A", "n/e", "-", "NaN", "#DIV/0!", "-999", "-9999.0"})
  void aGapIsLeftOutWithAWarningWhileZeroIsKept(String gap) {
    SampleFile sample =
        SampleFile.of(
            folder,
            "time,load\n2026-01-13T00:00Z,0\n2026-01-13T01:00Z," + gap + "\n2026-01-13T02:00Z,2");

    assertThat(sample.load()).isEqualTo("2026-01-13T00Z 0 _ 2");
    assertThat(sample.notes())
        .contains("warning: load has a gap, left out: 1 h from 2026-01-13T01:00:00Z");
  }

  @Test
  void missingRowsAreAGapToo() {
    SampleFile sample =
        SampleFile.of(
            folder,
            "time,load\n2026-01-13T00:00Z,1\n2026-01-13T01:00Z,2\n2026-01-13T04:00Z,3\n2026-01-13T05:00Z,4");

    assertThat(sample.load()).isEqualTo("2026-01-13T00Z 1 2 _ _ 3 4");
  }

  @Test
  void evenlySpacedMissingRowsAreNotAWiderStep() {
    int[] hours = {0, 1, 2, 4, 6, 8, 9, 10};
    SampleFile sample =
        SampleFile.of(
            folder, SampleFile.rows("time,MWh", 0, 7, n -> "2026-01-13 " + hours[n] + ":00Z,5"));

    assertThat(sample.load()).isEqualTo("2026-01-13T00Z 5 5 5 _ 5 _ 5 _ 5 5 5");
  }

  @Test
  void aPartlyMissingHourIsTheMeanOfTheRest() {
    SampleFile sample =
        SampleFile.of(
            folder,
            "time,load\n2026-01-13T00:00Z,10\n2026-01-13T00:15Z,\n2026-01-13T00:30Z,20\n2026-01-13T00:45Z,60");

    assertThat(sample.load()).isEqualTo("2026-01-13T00Z 30");
  }

  @Test
  void energyFollowsAStepThatChangesPartWay() {
    IntFunction<String> row =
        n ->
            Instant.parse("2026-01-13T00:00:00Z").plusSeconds(n < 3 ? 3600L * n : 900L * (n + 9))
                + (n < 3 ? ",100" : ",25");

    assertThat(SampleFile.of(folder, SampleFile.rows("time,MWh", 0, 10, row)).load())
        .isEqualTo("2026-01-13T00Z 100 100 100 100 100");
  }

  @Test
  void saysWhatItUnderstood() {
    SampleFile sample =
        SampleFile.of(folder, "Time (CET/CEST),Load [kW]\n13.01.2026 01:00,1\n13.01.2026 01:15,2");
    sample.load();

    assertThat(sample.notes())
        .contains(
            "\"Load [kW]\" in kW",
            "Europe/Brussels",
            "15 min",
            "from 2026-01-13T00:00:00Z to 2026-01-13T00:30:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "now, 2026-12-20T05:00:00Z",
    "today, 2026-12-20T11:00:00Z",
    "2027-01-01 06:00, 2027-01-01T05:00:00Z",
    "2027-01-01T06:00Z, 2027-01-01T06:00:00Z"
  })
  void anOldFileIsMovedToStartAt(String target, Instant start) {
    List<TimeSeries> feeds =
        SampleFile.of(folder, "time,load\n2020-07-01 12:00,1")
            .feeds(Quantity.LOAD, "--zone", "Europe/Berlin");

    assertThat(
            Shift.to(
                    target,
                    feeds,
                    Instant.parse("2026-12-20T05:42:10Z"),
                    Duration.ofHours(1),
                    Instant.MAX)
                .get(0)
                .start())
        .isEqualTo(start);
  }
}
