package dev.rampline.app.service;

import static dev.rampline.app.kafka.ClusterCheck.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Provisioning;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SharedCluster;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.StreamsConfig;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixTest {
  private final DataFolder folder = DataFolder.temporary();

  @AfterEach
  void close() {
    folder.close();
  }

  @Test
  void twoPrefixesKeepASystemOfOneNameApartInEveryCommand(@TempDir Path files) throws IOException {
    Connection north = SharedCluster.under("north");
    Connection south = SharedCluster.under("north.south");
    Path load =
        Files.writeString(
            files.resolve("load.csv"), "time,load\n2024-06-03T00:00Z,777\n2024-06-03T01:00Z,778\n");
    try (DispatchRunner one = new DispatchRunner(north, folder);
        DispatchRunner two = new DispatchRunner(south, folder)) {
      new Client(north).define(Plant.definition("plant"));
      new Client(north).sendLoad("plant", 0, 2);
      new Client(north).assertEachHourDispatchedOnce("plant", 2);
      assertThat(run(south, "systems").err()).contains("systems add CASE --prefix north.south");

      new Client(south).define(Plant.definition("plant"));
      assertThat(run(south, "feed", load.toString(), "--kind=load").exit()).isZero();

      assertThat(run(south, "watch", "--from-beginning", "--count=1", "--json").out())
          .contains("\"loadMw\": 777.0");
      assertThat(south.registry().idOf("north.south.setpoints-key", Topic.SETPOINTS.keySchema()))
          .isPositive();
      assertThat(RunnerSettings.of(north, folder, 1).get("group.instance.id"))
          .isNotEqualTo(RunnerSettings.of(south, folder, 1).get("group.instance.id"));
    }
    assertThat(run(SharedCluster.under("west"), "systems").err())
        .contains("west.systems does not exist; `rampline serve --prefix west`");
  }

  @Test
  void aSecondApplicationIdIsRefusedUntilTheGroupOfTheFirstIsDeleted() {
    Connection first = withId("shared", "site");
    Connection second = SharedCluster.under("shared");
    Client client = new Client(first);
    try (DispatchRunner runner = new DispatchRunner(first, folder)) {
      Patience.await("the first to run").until(runner::isDispatching);
      assertRefused(second, "shared.* topics are dispatched by application id site (running)");
      client.define(Plant.definition("plant"));
      client.sendLoad("plant", 0, 1);
      client.schedules("plant", 1);
    }
    assertRefused(second, "site (stopped)", "kafka-consumer-groups.sh --delete --group site");
    assertRefused(SharedCluster.under("site"), "id site holds the state of the shared.* topics");

    try (Admin admin = first.admin()) {
      commitOnSystems(admin, "archiver");
      await(admin.deleteConsumerGroups(List.of("site")).all());
      provide(second);
      commitOnSystems(admin, "shared");
      assertRefused(first, "application id shared");

      // Release 0.1.0 let both ids run, and the one in use must still start.
      commitOnSystems(admin, "site");
      assertThatNoException().isThrownBy(() -> provide(first));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "two words", "../up", "-dash", "é"})
  void aPrefixThatCannotNameATopicIsRefused(String prefix) {
    Run run = run(SharedCluster.under("unused"), prefix, List.of("systems"));

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).startsWith("--prefix").contains("is no prefix for topics");
  }

  /** The step of a start that checks the application id. */
  private void provide(Connection connection) {
    Provisioning.createTopics(
        connection, new StreamsConfig(RunnerSettings.of(connection, folder, 1)), 1);
  }

  private void assertRefused(Connection connection, String... parts) {
    assertThatThrownBy(() -> new DispatchRunner(connection, folder).close())
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("\n");
  }

  private static void commitOnSystems(Admin admin, String group) {
    TopicPartition systems = new TopicPartition("shared.systems", 0);
    await(admin.alterConsumerGroupOffsets(group, Map.of(systems, new OffsetAndMetadata(1))).all());
  }

  private static Connection withId(String prefix, String applicationId) {
    return SharedCluster.under(prefix).withDefaults(Map.of("application.id", applicationId));
  }

  private static Run run(Connection connection, String... words) {
    return run(connection, connection.names().prefix(), List.of(words));
  }

  private static Run run(Connection connection, String prefix, List<String> words) {
    return Run.of(
        Stream.of(words, TestCluster.flags(connection), List.of("--prefix=" + prefix))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }
}
