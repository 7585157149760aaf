package dev.rampline.app.command.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.testing.Site;
import dev.rampline.model.Budget;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Commitment;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveAndCheckTest {
  private static final Case PAIR =
      Case.builder("pair")
          .add(
              Thermal.of("A", 0, 100, new Quadratic(0, 10, 0)),
              Thermal.of("B", 0, 100, new Quadratic(0, 30, 0)))
          .series(Series.ofLoad(80, 150))
          .build();

  @TempDir Path folder;

  @Test
  void solvePrintsATableWithTotalsAndTheGap() throws IOException {
    Run run = Run.of("solve", file(PAIR), "--repeat", "3");

    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .containsPattern("2 +150.0 +100.0 +50.0 +30.00")
        .containsPattern("cost +3300.00")
        .contains("gap 0.000%", "median of 3", "FEASIBLE");
  }

  @Test
  void anUnservableDayIsPrintedWithItsShortfallAndExits3() throws IOException {
    Run run = Run.of("solve", file(PAIR.withSeries(Series.ofLoad(80, 250))));

    assertThat(run.exit()).isEqualTo(Exit.SHORTFALL);
    assertThat(run.out()).contains("INFEASIBLE").containsPattern("2 +unserved energy +50.0000");
    assertThat(run.err()).contains("interval 2: unserved energy of 50 MW");
  }

  @Test
  void aUnitThatIsOffReadsAsOffBesideStartsAndReserve() throws IOException {
    Case system =
        PAIR.toBuilder()
            .units(
                List.of(
                    PAIR.thermal().get(0),
                    Thermal.of("B", 20, 100, new Quadratic(0, 30, 0))
                        .withCommitment(Commitment.FREE.withStartCost(70))))
            .series(Series.ofLoad(80, 150, 190, 60).withReserve(10, 10, 25, 10))
            .build();
    String plan = Run.of("solve", file(system), "--json").out();
    Path saved = Files.writeString(folder.resolve("plan.json"), plan);

    assertThat(Run.of("solve", file(system)).out())
        .containsPattern("on +starts +stops +reserve +needed +missing +reserve price")
        .containsPattern("2 +150.0 +100.0 +50.0 +[\\d.]+ +1 +1 +0 +10.0 +10.0 +0.0")
        .containsPattern("3 +190.0 .* 10.0 +25.0 +15.0")
        .containsPattern("4 +60.0 +60.0 +off +[\\d.]+ +0 +0 +1")
        .containsPattern("3 +missing reserve +15.0000 +MW");
    assertThat(Run.of("check", file(system), saved.toString()).out())
        .containsPattern("starts +1 +for 70.00 of the cost")
        .containsPattern("missing reserve +15.00 +MWh");
    assertThat(Run.of("solve", file(system.withSeries(Series.ofLoad(80).withReserve(5)))).out())
        .containsPattern("B +off")
        .containsPattern("reserve needed +5.000");
    assertThat(Run.of("solve", file(PAIR)).out()).doesNotContain("starts", "reserve");
  }

  @Test
  void aSiteShowsItsHeatTradesEarningsAndBudget() {
    assertThat(Run.of("solve", Site.FILE).out())
        .containsPattern("engine +<i>grid +pump +clearing price +buy at +sell at")
        .containsPattern("1 +1.0 +0.0 +3.0 +-2.0 +-5.00 +-5.00 +-10.00")
        .containsPattern("Heat in MWth\\Rinterval +demand +pump +tank +heat stored MWh")
        .containsPattern("1 +2.00 +4.00 +-2.00 +3.00")
        .containsPattern("objective +-775.00")
        .containsPattern("spent +300.00\\Rearned +1065.00")
        .containsPattern("left in stores +10.00")
        .containsPattern("budget <b>permit +15.00 +of 15.00 MWh; shadow price 30.00 per MWh");
  }

  @Test
  void checkFindsABudgetThatIsExceededAndMisreported() throws IOException {
    Case capped =
        PAIR.toBuilder()
            .budgets(List.of(new Budget("permit", Budget.Of.ENERGY, List.of("A"), 170)))
            .build();
    Path schedule =
        Files.writeString(
            folder.resolve("theirs.json"),
            """
      {"budgets": {"permit": {"used": 170}},
       "intervals": [{"powerMw": {"A": 80, "B": 0}}, {"powerMw": {"A": 100, "B": 50}}]}""");

    assertThat(Run.of("check", file(capped), schedule.toString()).out())
        .containsPattern("budget permit +180.00 +of 170.00 MWh")
        .contains(
            "permit: budget exceeded by 10 MWh", "budget permit is reported as 170 but is 180")
        .doesNotContain("left in stores", "earned");
  }

  @Test
  void aHomeIsShownInKilowattsAndRupiahWithCommas() throws IOException {
    assertThat(Run.of("solve", file(grid(0.01, 300, 0.00039, 0.0002))).out())
        .contains("Power in kW, prices per MWh")
        .containsPattern("1 +0.390 +0.390 +300.00")
        .containsPattern("cost +0.177000");
    assertThat(Run.of("solve", file(grid(1e6, 5000, 1e5, 1e5))).out())
        .containsPattern("cost +1,000,000,000\\R");
  }

  @Test
  void everyRowAddsUpOnOneBusAndOnANetwork() throws IOException {
    Case grid = BuiltInCases.named("ieee30-wind-solar").withSeries(Series.ofLoad(250, 450));
    for (String system : List.of("htwss", file(grid))) {
      List<String> lines = Run.of("solve", system).out().lines().skip(1).toList();
      List<String> titles = List.of(lines.get(0).split(" {2,}"));
      assertThat(titles).contains("losses").endsWith("clearing price");
      for (String line : lines.subList(1, lines.indexOf(""))) {
        String[] cells = line.split(" +", -1);
        double left = 0;
        for (int i = 1; i < titles.size() - 1; i++) {
          int sign = List.of("load", "losses", "surplus").contains(titles.get(i)) ? -1 : 1;
          left += titles.get(i).equals("curtailed") ? 0 : sign * Double.parseDouble(cells[i]);
        }
        assertThat(Math.abs(left)).as(line).isLessThan(0.05 * titles.size());
      }
    }
  }

  @Test
  void checkFindsAMisreportedTotalHoweverSmallTheSystem() throws IOException {
    Path schedule =
        Files.writeString(
            folder.resolve("theirs.json"),
            """
            {"cost": 1.05e-5, "intervals": [{"powerMw": {"grid": 1e-6}}]}""");

    assertThat(Run.of("check", file(grid(1, 10, 1e-6)), schedule.toString()).out())
        .contains("cost is reported as 0.0000105 but is 0.00001");
  }

  @Test
  void checkPassesWhatSolveWrote() throws IOException {
    String json = Run.of("solve", "eed10", "--weights", "cost=1,emission=4", "--json").out();

    Run run =
        Run.of(
            "check", "eed10", Files.writeString(folder.resolve("schedule.json"), json).toString());

    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("cost=1,emission=4", "Every limit holds.");
  }

  @Test
  void checkListsEveryFaultOfAnotherToolsScheduleWithItsSize() throws IOException {
    Path schedule =
        Files.writeString(
            folder.resolve("theirs.json"),
            """
        {"cost": 1, "tool": "theirs", "intervals": [{"powerMw": {"A": 70, "B": 0, "C": 10}}, {"powerMw": {"A": 150}}]}""");

    Run run = Run.of("check", file(PAIR), schedule.toString());

    assertThat(run.exit()).isEqualTo(Exit.SHORTFALL);
    assertThat(run.out())
        .contains(
            "\"C\", which is not a unit",
            "interval 1: undeclared power deficit of 10 MW",
            "interval 2: A: power above its maximum by 50 MW",
            "interval 2: B: powerMw is missing",
            "cost is reported as 1 but is 2200",
            "5 problems.");
  }

  @Test
  void theTutorialShowsWhatItsCommandsPrint() throws IOException {
    String tutorial = Files.readString(Path.of("../docs/tutorial.md"));
    Path island = Files.writeString(folder.resolve("island.json"), block(tutorial, "json"));
    Path load = Files.writeString(folder.resolve("load.csv"), block(tutorial, "csv"));

    Run solve = Run.of("solve", island.toString());
    Run feed =
        Run.of("feed", load.toString(), "--kind", "load", "--zone", "Europe/Berlin", "--dry-run");

    assertThat(tutorial)
        .contains(solve.out().lines().limit(9).toList())
        .contains(feed.out().lines().limit(3).toList());
  }

  @Test
  void casesListsEveryBuiltInCaseAndPrintsOne() {
    assertThat(Run.of("cases").out()).contains(BuiltInCases.names());
    assertThat(CaseJson.parse(Run.of("cases", "hts").out())).isEqualTo(BuiltInCases.named("hts"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "slove > did you mean \"solve\"?",
        "solve > CASE",
        "solve hts --wieghts cost=1 > did you mean --weights?",
        "solve hts extra > unexpected argument \"extra\"",
        "solve hts --seed x > --seed",
        "solve ded01 > did you mean ded10?",
        "solve mine.json > \"mine.json\" is neither a file nor a built-in case",
        "solve hts --weights cots=1 > --weights: unknown weight \"cots\"",
        "solve hts --weights lIndex=1 > only in a case with a network",
        "solve hts --repeat 0 > --repeat (0)",
        "solve hts --time-limit -1 > --time-limit (-1)",
        "check hts nowhere.json > nowhere.json: no such file",
        "feed nowhere.csv --kind wind > unknown kind \"wind\"; did you mean \"windSpeed\"?",
        "feed nowhere.csv --zone Berlin > Europe/Berlin",
      })
  void aWrongArgumentExits2WithALineAndAtMostAHint(String arguments, String fault) {
    Run run = Run.of(arguments.split(" "));

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines().toList()).hasSizeBetween(1, 2).first().asString().contains(fault);
  }

  private static Case grid(double maxMw, double price, double... loadMw) {
    return Case.builder("grid")
        .add(Thermal.of("grid", 0, maxMw, new Quadratic(0, price, 0)))
        .series(Series.ofLoad(loadMw))
        .build();
  }

  private String file(Case system) throws IOException {
    return Files.writeString(folder.resolve("case.json"), CaseJson.write(system)).toString();
  }

  private static String block(String markdown, String language) {
    int start = markdown.indexOf('\n', markdown.indexOf("```" + language));
    return markdown.substring(start, markdown.indexOf("```", start));
  }
}
