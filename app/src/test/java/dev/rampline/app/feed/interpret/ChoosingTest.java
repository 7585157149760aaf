package dev.rampline.app.feed.interpret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoosingTest {
  @TempDir Path folder;

  @Test
  void aColumnThatMayBeAPartOfAnotherIsNotPicked() {
    SampleFile sample =
        SampleFile.of(
            folder, "time,GB,Scotland demand\n2026-03-14T00:00Z,300,30\n2026-03-14T01:00Z,310,31");
    assertThatThrownBy(sample::load)
        .hasMessageContaining("\"GB\" is larger")
        .hasMessageContaining("--column");
  }

  @Test
  void aChoiceAmongColumnsThatFitIsWarnedOf() {
    SampleFile sample = SampleFile.of(folder, "time,x (MW),load (MW)\n2026-03-14T00:00Z,300,30");
    assertThat(sample.load()).isEqualTo("2026-03-14T00Z 30");
    assertThat(sample.notes())
        .contains("warning: column \"load (MW)\" is taken for load over \"x (MW)\"");
  }

  @Test
  void twoConditionsOnOneColumnMeanEither() {
    SampleFile sample =
        SampleFile.of(
            folder,
            """
        time,rate,site,MW
        2026-03-14T00:00Z,night,A,1
        2026-03-14T00:00Z,night,B,7
        2026-03-14T01:00Z,day,A,2
        2026-03-14T01:00Z,export,A,8
        """);
    assertThat(sample.load("--where", "rate=night", "--where", "#2=day", "--where", "site=A"))
        .isEqualTo("2026-03-14T00Z 1 2");
    assertThat(sample.load("--where", "rate=nihgt", "--where", "rate=day"))
        .isEqualTo("2026-03-14T01Z 2");
    assertThat(sample.notes()).contains("warning: no row matches \"nihgt\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fetched", "stand"})
  void aLogOfForecastsIsRefusedUntilOneIsPicked(String issue) {
    SampleFile sample =
        SampleFile.of(
            folder,
            SampleFile.rows(
                issue + ",time,MW",
                0,
                7,
                n -> "2026-03-13T1" + n / 4 + ":10Z,2026-03-14T0" + n % 4 + ":00Z," + n));
    assertThatThrownBy(sample::load)
        .hasMessageContaining("--where '" + issue + "=2026-03-13T10:10Z'");
    assertThat(sample.load("--where", issue + "=2026-03-13T11:10Z"))
        .isEqualTo("2026-03-14T00Z 4 5 6 7");
  }
}
