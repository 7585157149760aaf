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
                  Stream.of(Topic.SYSTEMS, Topic.LOAD)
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
            live);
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
    assertThat(feed(LOAD, "--system", "whole").out()).contains("3 values to whole");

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
    assertThat(feed(LOAD, "--system", "live").err()).contains("--start now");
    Instant before = Instant.now().truncatedTo(ChronoUnit.HOURS);

    assertThat(feed(LOAD, "--system", "live", "--start", "now").exit()).isZero();

    assertThat(published("live")).hasSize(2);
    assertThat(published("live").get(0).getStart()).isBetween(before, Instant.now());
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
    assertThat(feed(LOAD).err()).contains("give --system: live, played, spared, whole");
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
