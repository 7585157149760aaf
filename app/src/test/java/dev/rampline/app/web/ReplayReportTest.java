package dev.rampline.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rampline.app.command.Exit;
import dev.rampline.app.testing.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayReportTest {
  @TempDir private static Path out;
  private static Browser browser;

  @BeforeAll
  static void replay() throws IOException {
    browser = new Browser();
    Path spike =
        Files.writeString(
            out.resolve("spike.csv"),
            "time,kind,source,value\n2020-01-05T00:00:00Z,load,,200\n2020-01-05T01:00:00Z,load,,900\n");
    try (Child replay =
        Child.rampline(
            "replay",
            Markup.CASE,
            "--forecast-error",
            "20",
            "--actuals",
            spike.toString(),
            "--out",
            out.toString())) {
      assertThat(replay.exitCode()).as(replay::err).isEqualTo(Exit.SHORTFALL);
    }
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void drawsTheChartsWithForecastsAndRegretFromOneFile() throws Exception {
    open(1280);

    assertThat(browser.drawnCharts())
        .contains(
            "Power", "Clearing price", "Cost", "Emission", "Reservoirs", "Batteries", "Regret")
        .contains("Forecast of load", "Forecast of wind-speed/<svg onload=alert(3)>");
    double cost =
        new ObjectMapper().readTree(out.resolve("executed.json").toFile()).get("cost").asDouble();
    assertThat(browser.texts("#tiles .value"))
        .startsWith(String.format(Locale.ROOT, "%,.0f", cost));
    assertThat(browser.texts("#tiles dt")).contains("Regret");
    assertThat(browser.requests()).isEmpty();
  }

  @Test
  void tellsWhyLoadWentUnserved() {
    open(1280);

    assertThat(browser.texts("#tiles .faint")).anyMatch(note -> note.contains("fleet too small"));
    assertThat(browser.texts("#lists td p"))
        .anyMatch(cause -> cause.contains("the load of 900 MW is above"));
  }

  @Test
  void showsNamesAsTextAndFitsAPhone() {
    open(360);

    Markup.assertShownAsText(browser);
    assertThat(browser.scrollsSideways()).isFalse();
  }

  private static void open(int widthPx) {
    browser.open(out.resolve("report.html").toUri().toString(), widthPx);
  }
}
