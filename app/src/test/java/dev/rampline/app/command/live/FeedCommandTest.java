package dev.rampline.app.command.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedCommandTest {
  private static final String LOAD =
      """
      time,load
      2024-06-03T00:00Z,100
      2024-06-03T00:30Z,200
      2024-06-03T01:00Z,300
      2024-06-03T01:30Z,300
      2024-06-03T02:00Z,N/A
      2024-06-03T03:00Z,500
      """;

  @TempDir static Path folder;
  private static TestCluster cluster;

  @BeforeAll
  static void startCluster() {
    cluster = new TestCluster(folder.resolve("cluster"));
    try (Admin admin = cluster.connection().admin()) {
      ClusterCheck.await(
          admin
              .createTopics(
                  Stream.of(Topic.SYSTEMS, Topic.LOAD, Topic.UNIT_STATUS)
                      .map(topic -> new NewTopic(topic.topicName(), 1, (short) 1))
                      .toList())
              .all());
    }
    SystemDefinition live = Plant.definition("live");
    live.setClock(Clock.LIVE);
    cluster
        .client()
        .define(
            Plant.definition("whole"),
            Plant.definition("played"),
            Plant.definition("spared"),
            live,
            Plant.live("next"),
            Plant.live("rest"));
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @Test
  void aDryRunPrintsHoursThatReadBackTheSame() throws IOException {
    Run run = Run.of("feed", file(LOAD), "--kind", "load", "--dry-run");

    assertThat(run.out())
        .isEqualTo(
            """
        time,kind,source,value
        2024-06-03T00:00:00Z,load,,150
        2024-06-03T01:00:00Z,load,,300
        2024-06-03T03:00:00Z,load,,500
        """);
    assertThat(run.err()).contains("30 min steps", "gap");
    assertThat(Run.of("feed", file(run.out()), "--dry-run").out()).isEqualTo(run.out());
  }

  @Test
  void aSourceCannotBecomeAFormulaOrAnotherCell() throws IOException {
    Run run =
        Run.of(
            "feed",
            file("time,wind\n2024-06-03T00:00Z,7"),
            "--kind",
            "windSpeed",
            "--source",
            "=1,2",
            "--dry-run");

    assertThat(run.out()).contains("Z,windSpeed,\"'=1,2\",7");
  }

  @Test
  void aFileGoesOutAsOneIssueSplitAtItsGap() throws IOException {
    Run run = feed(LOAD, "--system", "whole");

    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("3 values to whole");
    assertThat(run.err()).contains("warning: no dispatcher is running");

    Instant gate = Plant.DAY.minusSeconds(300);
    assertThat(published("whole"))
        .extracting(Forecast::getStart, Forecast::getValues, Forecast::getIssuedAt)
        .containsExactly(
            tuple(Plant.DAY, List.of(150.0, 300.0), gate),
            tuple(Plant.start(3), List.of(500.0), gate));
  }

  @Test
  void playingSendsAnIssueForEachIntervalThatCoversTheHorizon() throws IOException {
    assertThat(feed(LOAD, "--system", "played", "--speed", "1e6").exit()).isZero();

    assertThat(published("played"))
        .extracting(forecast -> forecast.getIssuedAt().plusSeconds(300), Forecast::getValues)
        .containsExactly(
            tuple(Plant.DAY, List.of(150.0, 300.0)),
            tuple(Plant.start(1), List.of(300.0)),
            tuple(Plant.start(1), List.of(500.0)),
            tuple(Plant.start(3), List.of(500.0)));
  }

  @Test
  void anOldFileReachesALiveSystemOnlyWhenMovedToNow() throws IOException {
    assertThat(feed(LOAD, "--system", "live").err()).contains("--start next");
    Instant before = Instant.now().truncatedTo(ChronoUnit.HOURS);

    assertThat(feed(LOAD, "--system", "live", "--start", "now").exit()).isZero();

    assertThat(published("live")).hasSize(2);
    assertThat(published("live").get(0).getStart()).isBetween(before, Instant.now());
  }

  @Test
  void nextIsTheFirstIntervalWhoseGateHasNotPassed() throws IOException {
    Instant firstGate = Instant.now();

    assertThat(feed(LOAD, "--system", "next", "--start", "next").exit()).isZero();

    Forecast first = published("next").get(0);
    assertThat(first.getValues()).containsExactly(150.0, 300.0);
    assertThat(first.getStart().minusSeconds(300))
        .isBetween(firstGate, Instant.now().plusSeconds(3603));
  }

  @Test
  void thePartOfAFileThatEndedBeforeAGapIsLeftOut() throws IOException {
    Instant start = Instant.now().truncatedTo(ChronoUnit.HOURS).minus(2, ChronoUnit.HOURS);

    assertThat(feed(LOAD, "--system", "rest", "--start", start.toString()).exit()).isZero();

    assertThat(published("rest")).extracting(Forecast::getValues).containsExactly(List.of(500.0));
  }

  @Test
  void withNoDispatcherAStatusIsSentButNotCalledAccepted() {
    Run run = run(List.of("unit", "cheap", "--system", "live", "--out"));

    assertThat(run.exit()).isEqualTo(Exit.FAILURE);
    assertThat(run.out()).contains("Sent for cheap of live: out of service.");
    assertThat(run.err()).contains("no dispatcher is running");
  }

  @Test
  void whatTheCaseRulesOutIsRejectedEvenWithNoDispatcher() throws IOException {
    Run kilowatts = feed(LOAD.replace("500", "500000"), "--system", "spared", "--unit", "MW");
    Run misspelt = run(List.of("unit", "chaep", "--system", "live", "--out"));

    assertThat(List.of(kilowatts.exit(), misspelt.exit())).containsOnly(Exit.BAD_INPUT);
    assertThat(kilowatts.err()).contains("rejected: ", "is it in kW?");
    assertThat(misspelt.err()).contains("did you mean \"cheap\"?");
    assertThat(published("spared")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--system live | say what is known of the unit",
        "--system live --out --back | --out and --back contradict",
        "--system live --metered-mw 5 --until 2030-01-01 | --from and --until need --out",
        "--system live --out --from noon | --from \"noon\" is not a time",
        "--system whole --out | is on the event clock, so give --time"
      })
  void flagsThatMakeNoStatusAreRefusedInOneLine(String flags, String cause) {
    Run run = run(List.of(("unit cheap " + flags).split(" ")));

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err().lines()).singleElement().asString().contains(cause);
  }

  @Test
  void nothingIsPublishedFromAFileThatFailsPartWay() throws IOException {
    String withWind =
        "time,kind,source,value\n2024-06-03T00:00Z,load,,1\n2024-06-03T00:00Z,windSpeed,W1,5";

    assertThat(feed(LOAD + "2024-06-03T04:00Z,oops", "--system", "spared").exit())
        .isEqualTo(Exit.BAD_INPUT);
    assertThat(run(List.of("feed", file(withWind), "--system", "spared")).err())
        .contains("no unit that takes windSpeed");
    assertThat(published("spared")).isEmpty();
  }

  @Test
  void theSystemMustBeOneThatExists() throws IOException {
    assertThat(feed(LOAD).err()).contains("give --system: live, next, played, rest, spared, whole");
    assertThat(feed(LOAD, "--system", "wohle").err()).contains("did you mean \"whole\"?");
  }

  private static Run feed(String text, String... flags) throws IOException {
    return run(
        Stream.concat(Stream.of("feed", file(text), "--kind", "load"), Stream.of(flags)).toList());
  }

  private static Run run(List<String> arguments) {
    return Run.of(
        Stream.concat(arguments.stream(), TestCluster.flags(cluster.connection()).stream())
            .toArray(String[]::new));
  }

  private static List<Forecast> published(String system) {
    try (TopicReader<Forecast> reader =
        new TopicReader<>(cluster.connection(), Topic.LOAD.topicName(), Forecast.class)) {
      return reader.readToEnd().stream()
          .map(TopicReader.Entry::value)
          .filter(forecast -> forecast.getSystem().equals(system))
          .toList();
    }
  }

  private static String file(String text) throws IOException {
    return Files.writeString(folder.resolve("load.csv"), text).toString();
  }
}
