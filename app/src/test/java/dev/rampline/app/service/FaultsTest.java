package dev.rampline.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.Serve;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.schemas.ScheduleInterval;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After each fault every interval has one schedule, and it is that of an undisturbed run. */
class FaultsTest {
  private static final int HOURS = 24;
  private static final String ID = "plant";

  private static List<List<ScheduleInterval>> undisturbed;

  @TempDir private Path scratch;

  @BeforeAll
  static void runUndisturbed(@TempDir Path path) {
    try (TestCluster cluster = new TestCluster(path);
        DataFolder folder = DataFolder.temporary();
        DispatchRunner runner = new DispatchRunner(cluster.connection(), folder)) {
      cluster.client().define(Plant.definition(ID));
      cluster.client().sendLoad(ID, 0, HOURS);
      undisturbed = plans(cluster.client(), ID);
    }
  }

  @Test
  void killedInTheMiddleOfATransaction() throws IOException {
    String slowCommits = settings("commit.interval.ms=3000");
    try (TestCluster cluster = new TestCluster(scratch.resolve("cluster"));
        Admin admin = cluster.connection().admin();
        Serve serve =
            Serve.on(
                cluster.connection(),
                scratch.resolve("data"),
                "--partitions=1",
                "--kafka-config=" + slowCommits)) {
      Client client = cluster.client();
      client.define(Plant.definition(ID));
      client.sendLoad(ID, 0, 6);
      client.schedules(ID, 6);

      client.sendLoad(ID, 6, 12);
      Patience.await("schedules written but not committed").until(() -> uncommitted(admin) > 0);
      serve.process().kill();
      assertThat(uncommitted(admin)).isPositive();

      client.sendLoad(ID, 12, HOURS);
      settings("");
      serve.restart();
      assertUndisturbed(client, ID);
    }
  }

  @Test
  void killedTogetherWithItsEmbeddedBroker() {
    try (Serve serve = Serve.embedded(scratch.resolve("data"))) {
      Client client = new Client(serve.connection());
      client.define(Plant.definition(ID));
      client.sendLoad(ID, 0, 6);
      client.schedules(ID, 6);

      client.sendLoad(ID, 6, 12);
      serve.process().kill();
      serve.restart();

      client.sendLoad(ID, 12, HOURS);
      assertUndisturbed(client, ID);
    }
  }

  @Test
  void theBrokerRestarts() {
    try (TestCluster cluster = new TestCluster(scratch.resolve("cluster"));
        DataFolder folder = DataFolder.temporary();
        Service service = new Service(cluster.connection(), folder, 2)) {
      Client client = cluster.client();
      client.define(Plant.definition(ID));
      client.sendLoad(ID, 0, 6);
      client.schedules(ID, 6);

      client.sendLoad(ID, 6, 12);
      cluster.stopBroker();
      Patience.await("the outage to show")
          .untilAsserted(
              () -> assertThat(service.trouble()).contains("cannot reach the Kafka broker"));
      cluster.startBroker();

      client.sendLoad(ID, 12, HOURS);
      assertUndisturbed(client, ID);
      Patience.await("health").until(() -> service.trouble().isEmpty());
    }
  }

  @Test
  void oneOfTwoInstancesIsLost() throws IOException {
    List<String> ids = IntStream.range(0, 8).mapToObj(i -> ID + i).toList();
    String config = "--kafka-config=" + settings("producer.transaction.timeout.ms=10000");
    try (TestCluster cluster = new TestCluster(scratch.resolve("cluster"));
        Serve survivor = Serve.on(cluster.connection(), scratch.resolve("a"), config);
        Serve lost = Serve.on(cluster.connection(), scratch.resolve("b"), config)) {
      Client client = cluster.client();
      ids.forEach(id -> client.define(Plant.definition(id)));
      ids.forEach(id -> client.sendLoad(id, 0, 6));
      ids.forEach(id -> client.schedules(id, 6));
      assertThat(survivor.metric("rampline_systems")).isPositive();
      assertThat(lost.metric("rampline_systems")).isPositive();

      ids.forEach(id -> client.sendLoad(id, 6, 12));
      lost.process().kill();

      ids.forEach(id -> client.sendLoad(id, 12, HOURS));
      ids.forEach(id -> assertUndisturbed(client, id));
      assertThat(survivor.metric("rampline_systems")).isEqualTo(ids.size());
    }
  }

  @Test
  void theStateFolderIsWiped() throws IOException {
    Path data = scratch.resolve("data");
    try (TestCluster cluster = new TestCluster(scratch.resolve("cluster"))) {
      Client client = cluster.client();
      try (DataFolder folder = DataFolder.lasting(data);
          DispatchRunner runner = new DispatchRunner(cluster.connection(), folder)) {
        client.define(Plant.definition(ID));
        client.sendLoad(ID, 0, 6);
        client.schedules(ID, 6);
        client.sendLoad(ID, 6, 12);
      }

      Utils.delete(data.toFile());

      try (DataFolder folder = DataFolder.lasting(data);
          DispatchRunner runner = new DispatchRunner(cluster.connection(), folder)) {
        client.sendLoad(ID, 12, HOURS);
        assertUndisturbed(client, ID);
      }
    }
  }

  private static void assertUndisturbed(Client client, String id) {
    client.assertEachHourDispatchedOnce(id, HOURS);
    assertThat(plans(client, id)).isEqualTo(undisturbed);
    assertThat(client.rejections(0)).isEmpty();
  }

  private static List<List<ScheduleInterval>> plans(Client client, String id) {
    return client.schedules(id, HOURS).stream().map(schedule -> schedule.getIntervals()).toList();
  }

  private String settings(String text) throws IOException {
    return Files.writeString(scratch.resolve("kafka.properties"), text).toString();
  }

  private static long uncommitted(Admin admin) {
    return end(admin, IsolationLevel.READ_UNCOMMITTED) - end(admin, IsolationLevel.READ_COMMITTED);
  }

  private static long end(Admin admin, IsolationLevel isolation) {
    TopicPartition schedules = new TopicPartition(Topic.SCHEDULES.topicName(), 0);
    return ClusterCheck.await(
            admin
                .listOffsets(
                    Map.of(schedules, OffsetSpec.latest()), new ListOffsetsOptions(isolation))
                .partitionResult(schedules))
        .offset();
  }
}
