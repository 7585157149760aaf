package dev.rampline.app.command.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.rampline.app.Rampline;
import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ReplayCommandTest {
  private static final Case TOWN =
      Case.builder("town")
          .add(
              Thermal.of("=A", 0, 200, new Quadratic(0, 10, 0))
                  .withRamp(Ramp.of(20).withInitialMw(50.0)))
          .add(Thermal.of("B", 0, 100, new Quadratic(0, 50, 0)))
          .series(Series.ofLoad(50, 50, 50).withStart(Instant.parse("2020-01-05T00:00:00Z")))
          .build();

  @TempDir Path folder;

  @Test
  void runsOnActualsAndSavesWhatWasExecuted() throws IOException {
    Path actuals =
        Files.write(
            folder.resolve("actual.csv"),
            List.of(
                "time,kind,source,value",
                "2020-01-05T00:00:00Z,load,,50",
                "2020-01-05T01:00:00Z,load,,150"));
    Path out = folder.resolve("out");
    Run run =
        Run.of("replay", town(TOWN), "--actuals", actuals.toString(), "--out", out.toString());

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out())
        .containsPattern("Sun 01:00 +150.0 +70.0 +80.0")
        .containsPattern("cost +5700.00")
        .containsPattern("clearing price +[\\d.]+ +per MWh on average")
        .containsPattern("load forecast error +33.33");
    Schedule executed = ScheduleJson.read(out.resolve("executed.json"));
    Evaluation evaluation =
        Evaluator.evaluate(
            Problem.of(CaseJson.read(out.resolve("realized.json"))), executed.intervals());
    assertThat(evaluation.violations()).isEmpty();
    assertThat(evaluation.cost()).isCloseTo(executed.cost(), within(1e-6));
    assertThat(Files.readAllLines(out.resolve("schedule.csv")))
        .hasSize(4)
        .first()
        .asString()
        .startsWith("start,loadMw,unservedMw,surplusMw,price,cost,")
        .endsWith(",powerMw.=A,powerMw.B,clearingPrice,lossMw,curtailedMw,cause");
  }

  @Test
  void showsALongRunByDayOnAUsersClusterAndLeavesNoSystemThere() throws IOException {
    Case overloaded = TOWN.withSeries(Series.ofLoad(350));
    try (TestCluster cluster = new TestCluster(folder.resolve("cluster"))) {
      List<String> arguments =
          new ArrayList<>(List.of("replay", town(overloaded), "--days", "15", "--horizon", "2"));
      arguments.addAll(TestCluster.flags(cluster.connection()));
      Run run = Run.of(arguments.toArray(String[]::new));

      assertThat(run.exit()).as(run.err()).isEqualTo(Exit.SHORTFALL);
      assertThat(run.out().lines().filter(line -> line.endsWith("! unserved energy"))).hasSize(15);
      assertThat(run.out())
          .containsPattern("B +unserved +clearing price")
          .containsPattern("-\\d\\d +350.0 +200.0 +100.0 +50.0 ")
          .contains("A is at its ramp limit", "the load of 350 MW is above the 300 MW")
          .containsPattern("of which +[\\d.]+ +MWh: fleet too small\\R");
      assertThat(run.err()).contains("360/360 intervals");
      assertThat(new Systems(cluster.connection()).current()).isEmpty();
    }
  }

  @Test
  void leavesNothingBehindWhenItIsStopped() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    try (Child replay =
        Child.java(
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            Child.CLASSPATH,
            Rampline.class.getName(),
            "replay",
            town(TOWN),
            "--days",
            "3000")) {
      await().atMost(Patience.LIMIT).until(() -> replay.out().contains("2020-01-06"));
      replay.terminate();

      assertThat(temporary).isEmptyDirectory();
      assertThat(replay.err()).isEqualToIgnoringNewLines("Starting Kafka...");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--days 0 | --days (0) must be from 1",
        "--forecast-error NaN | --forecast-error (NaN) must be from 0 to 100",
        "--horizon 0 | the horizon must be above 0",
        "--algorithm ants | algorithm",
        "--actuals missing.csv | missing.csv",
        "--series lode=x.csv | unknown kind \"lode\"",
        "--out pom.xml | --out pom.xml: this is a file"
      })
  void refusesBadInputBeforeItStartsKafka(String flags, String message) {
    Run run = Run.of(("replay " + flags).split(" "));

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err().lines()).singleElement().asString().contains(message);
  }

  private String town(Case system) throws IOException {
    return Files.writeString(folder.resolve("town.json"), CaseJson.write(system)).toString();
  }
}
