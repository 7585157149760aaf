package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Load (10000 kW), 50",
    "Load (10⁴ kW), 50",
    "Load (Mio. kWh), 5000",
    "需要(百万kW), 5000",
    "需要量[60分kWh], 0.005",
    "Load (kWh/15min), 0.02",
    "Load of 5 MW site (kW), 0.005",
    "Feeder 10 kW, 0.005",
    "Load K Wh, 0.005"
  })
  void readsAllOfTheUnitInATitle(String title, String expected) {
    assertThat(hourly(title, "5").load()).isEqualTo("2026-03-14T00Z " + expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Load (kW/kWp)",
        "Load (kW x 1000)",
        "Load (5 kW)",
        "Load (lakh kWh)",
        "load_kvarh",
        "Load (mW)",
        "loadkWh",
        "Load kW (MWh)",
        "Load (x1000)",
        "Load (kWh/month)"
      })
  void aTitleThatIsPartlyUnderstoodIsRefused(String title) {
    assertThatThrownBy(SampleFile.of(folder, "time," + title + "\n2026-03-14T00:00Z,5")::load)
        .hasMessageContaining("not a known unit")
        .hasMessageContaining("--unit");
  }

  @Test
  void theFlagIsReadWholeOrRefused() {
    SampleFile sample = SampleFile.of(folder, "time,kW\n2026-03-14T00:00Z,5");
    assertThat(sample.load("--unit", "10000 kW")).isEqualTo("2026-03-14T00Z 50");
    for (String unit : List.of("2 kW", "kW/h", "big kW")) {
      assertThatThrownBy(() -> sample.load("--unit", unit)).hasMessageContaining("is not a unit");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "pv,unit,load,unit > 1,MW,5,kW",
        "unit,pv,unit,load > MW,1,kW,5",
        "load,pv,pv_unit,load_unit > 5,1,MW,kW"
      })
  void eachColumnOfValuesHasItsOwnColumnOfUnits(String names, String cells) {
    assertThat(SampleFile.of(folder, "time," + names + "\n2026-03-14T00:00Z," + cells).load())
        .isEqualTo("2026-03-14T00Z 0.005");
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, '日時,実績(万kW)'",
    "EUC-JP, '日時,需要(万kW)'",
    "GBK, '时间,负荷(万千瓦)'",
    "Big5, '時間,負載(萬瓩)'",
    "EUC-KR, '일시,수요(만kW)'"
  })
  void recognisesEastAsianEncodings(String charset, String header) {
    byte[] bytes = (header + "\n2026-03-14T00:00Z,5\n").getBytes(Charset.forName(charset));
    assertThat(SampleFile.of(folder, bytes).load()).isEqualTo("2026-03-14T00Z 50");
  }

  @Test
  void anotherEncodingMustBeNamed() {
    SampleFile sample =
        SampleFile.of(
            folder,
            "Время,Нагрузка (кВт)\n2026-03-14T00:00Z,5\n"
                .getBytes(Charset.forName("windows-1251")));
    assertThatThrownBy(sample::load).hasMessageContaining("--encoding");
    assertThat(sample.load("--encoding", "cp1251")).isEqualTo("2026-03-14T00Z 0.005");
  }

  @ParameterizedTest
  @CsvSource({
    "Zählerstand (kWh), 5 6 8",
    "value, 51200 51200.4 51201 51203",
    "kWh, 0 1 3 4 4 7 9 10 14 15 0 2"
  })
  void aRegisterThatOnlyRisesIsRefused(String title, String values) {
    assertThatThrownBy(hourly(title, values)::load).hasMessageContaining("--meter cumulative");
  }

  @Test
  void theMeterFlagTakesARegistersRisesOrItsValues() {
    SampleFile sample = hourly("Register (MWh)", "50 51 53 0 4");
    assertThat(sample.load("--meter", "cumulative")).isEqualTo("2026-03-14T00Z 1 2 _ 4");
    assertThat(sample.load("--meter", "interval")).isEqualTo("2026-03-14T00Z 50 51 53 0 4");
  }

  @Test
  void aShortRiseIsOnlyWarnedOf() {
    SampleFile sample = hourly("MWh", "10 12 15 19");
    assertThat(sample.load()).isEqualTo("2026-03-14T00Z 10 12 15 19");
    assertThat(sample.notes()).contains("warning: column \"MWh\" only rises");
  }

  @Test
  void energyInEveryOtherRowHasNoClearStep() {
    assertThatThrownBy(hourly("MWh", "4 - 3 - 5")::load)
        .hasMessageContaining("values 2 h apart in rows 1 h apart");
  }

  private SampleFile hourly(String title, String values) {
    String[] cells = values.split(" ", -1);
    return SampleFile.of(
        folder,
        SampleFile.rows(
            "time," + title, 0, cells.length - 1, n -> "2026-03-14 " + n + ":00Z," + cells[n]));
  }
}
