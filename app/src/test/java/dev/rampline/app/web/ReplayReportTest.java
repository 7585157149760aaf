package dev.rampline.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Site;
import dev.rampline.model.ScheduleJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    assertThat(browser.texts("#tiles dt")).contains("Regret").doesNotContain("Starts");
    assertThat(browser.drawnCharts()).doesNotContain("On and off", "Reserve");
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

  @Test
  void showsStartsAndMissingReserveInTheTerminalTheCsvAndTheReport() throws IOException {
    Path folder = out.resolve("peaks");
    Run run = Run.of("replay", Markup.COMMITTED_CASE, "--out", folder.toString());
    List<String> csv = Files.readAllLines(folder.resolve("schedule.csv"));

    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.SHORTFALL);
    assertThat(run.out())
        .containsPattern("Mon 02:00 +70.0 +60.0 +off +off +10.0 +[\\d.]+ +0 +0 +1 ")
        .containsPattern("T01:00 +missing reserve +15.0000 +MW")
        .containsPattern("starts +1 +for 70.00 of the cost")
        .containsPattern("missing reserve +15.00 +MWh");
    assertThat(csv.get(0))
        .endsWith(
            ",powerMw.river,clearingPrice,lossMw,curtailedMw,cause,unitsOn,starts,stops,"
                + "on.=<b>peak,on.spare,reserveHeldMw,reserveNeedMw,reserveShortMw,reservePrice,"
                + "reserveMw.base,reserveMw.=<b>peak,reserveMw.spare");
    assertThat(csv.get(2)).contains(",1,1,0,1,0,10.0,25.0,15.0,");
    browser.open(folder.resolve("report.html").toUri().toString(), 1280);
    Markup.assertShowsCommitment(browser);
    assertThat(browser.texts("#tiles dd")).contains("for 70 of the cost", "15 MWh");
  }

  @Test
  void showsMoneyEarnedAndBudgetsInTheTerminalTheFilesAndTheReport() throws IOException {
    Path folder = out.resolve("site");
    Run run = Run.of("replay", Site.FILE, "--out", folder.toString());

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out())
        .containsPattern("spent +300.00\\Rearned +1065.00")
        .containsPattern("objective +-775.00")
        .containsPattern("budget <b>permit +15.00 +of 15.00 MWh; shadow price 30.00 per MWh")
        .containsPattern("regret +0.00 +0.000% of the money turned over");
    assertThat(Files.readAllLines(folder.resolve("schedule.csv")).get(0))
        .endsWith(",cause,importPrice.<i>grid,budgetUsed.<b>permit,budgetPrice.<b>permit");
    assertThat(ScheduleJson.read(folder.resolve("executed.json")).budgets().get("<b>permit").used())
        .isCloseTo(15, within(1e-4));

    browser.open(folder.resolve("report.html").toUri().toString(), 360);
    Markup.assertShowsHeatTradesAndBudgets(browser);
    assertThat(browser.drawnCharts()).contains("Budget <b>permit");
    assertThat(browser.texts(".legend li")).contains("Buying price", "Selling price");
    assertThat(browser.texts("#tiles .value")).startsWith("-765", "300", "1,065", "10");
  }

  private static void open(int widthPx) {
    browser.open(out.resolve("report.html").toUri().toString(), widthPx);
  }
}
