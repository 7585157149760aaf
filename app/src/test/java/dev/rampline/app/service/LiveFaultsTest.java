package dev.rampline.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each fault strikes at 00:10, while the round of 01:00 is being solved, and lasts until 02:58. So
 * that round is missed, the next is running, and the gate of the one after has passed.
 */
class LiveFaultsTest {
  private static final String ID = "plant";
  private static final Instant BACK = at(2, 58);

  @TempDir private Path scratch;
  private DrivenDispatcher driven;
  private TestCluster cluster;
  private Client client;

  @BeforeEach
  void startCluster() {
    driven = new DrivenDispatcher(scratch);
    driven.setTime(at(0, -30));
    cluster = new TestCluster(scratch.resolve("cluster"));
    client = cluster.client();
  }

  @AfterEach
  void stopCluster() {
    cluster.close();
  }

  @Test
  void killed() throws IOException {
    Path data = scratch.resolve("data");
    try (Child process = driven.startProcess(cluster.connection(), data)) {
      runUntilASolveIsPending(List.of(ID));
      process.kill();
    }
    client.sendLoad(ID, 3, at(2, 30));
    driven.setTime(BACK);

    try (DataFolder folder = DataFolder.lasting(data);
        DispatchRunner restarted = driven.start(cluster.connection(), folder, false)) {
      List<Schedule> schedules = assertRecovered(ID);

      assertThat(schedules.get(1).getMissed()).isTrue();
      assertThat(schedules.get(3).getFeeds().get(0).getIssuedAt())
          .as("the forecast that waited")
          .isEqualTo(at(2, 30));
    }
  }

  @Test
  void theBrokerRestarts() throws IOException {
    try (DataFolder folder = DataFolder.temporary();
        DispatchRunner runner = driven.start(cluster.connection(), folder, true)) {
      runUntilASolveIsPending(List.of(ID));

      cluster.stopBroker();
      Patience.await("the outage to show").until(() -> !runner.inputWatch().isConnected());
      driven.setTime(BACK);
      driven.releaseSolves();
      cluster.startBroker();

      assertThat(assertRecovered(ID).get(1).getMissed()).isTrue();
      theExampleFollowsTheRule();
    }
  }

  @Test
  void oneOfTwoInstancesIsLost() {
    List<String> ids = IntStream.range(0, 4).mapToObj(i -> ID + i).toList();
    try (DataFolder folder = DataFolder.temporary();
        DispatchRunner survivor = driven.start(cluster.connection(), folder, false);
        Child lost = driven.startProcess(cluster.connection(), scratch.resolve("data"))) {
      Patience.await("each to have systems")
          .ignoreExceptions()
          .until(() -> instancesWithSystems() == 2);
      runUntilASolveIsPending(ids);

      lost.kill();
      driven.setTime(BACK);

      assertThat(ids.stream().map(this::assertRecovered))
          .anyMatch(schedules -> schedules.get(1).getMissed());
    }
  }

  private void runUntilASolveIsPending(List<String> ids) {
    Patience.await("the topics").ignoreExceptions().until(() -> instancesWithSystems() > 0);
    ids.forEach(id -> client.define(Plant.live(id)));
    ids.forEach(id -> client.sendLoad(id, 0, at(0, -30)));
    ids.forEach(id -> client.schedules(id, 1));
    driven.setTime(at(0, 10));
    driven.holdSolves();
    ids.forEach(id -> client.sendLoad(id, 1, at(0, 10)));
    driven.awaitPendingSolve();
  }

  /** One schedule an hour, on one unbroken ramp, and orders for just those that had not ended. */
  private List<Schedule> assertRecovered(String id) {
    List<Schedule> schedules = client.schedules(id, 4);
    assertThat(schedules)
        .extracting(Schedule::getFrom)
        .containsExactly(at(0, 0), at(1, 0), BACK, at(3, 0));
    assertThat(schedules)
        .extracting(
            schedule -> Math.round(1000 * schedule.getIntervals().get(0).getPowerMw().get("cheap")))
        .containsExactly(55_000L, 60_000L, 65_000L, 70_000L);
    Predicate<Setpoint> own =
        setpoint -> setpoint.getSystem().equals(id) && setpoint.getUnit().equals("cheap");
    assertThat(
            client.read(
                Topic.SETPOINTS,
                Setpoint.class,
                all -> all.stream().filter(own).anyMatch(last -> last.getStart().equals(at(3, 0)))))
        .filteredOn(own)
        .extracting(Setpoint::getStart)
        .isEqualTo(
            schedules.stream()
                .filter(schedule -> !schedule.getMissed())
                .map(Schedule::getStart)
                .toList());
    assertThat(client.rejections(0)).isEmpty();
    return schedules;
  }

  /** It has a setpoint, the plan in the downtime, a trip's revision, and nothing past the plan. */
  private void theExampleFollowsTheRule() {
    driven.setTime(at(3, 30));
    Connection connection = cluster.connection();
    try (Producer<String, UnitStatus> statuses = connection.producer(UnitStatus.class)) {
      UnitStatus trip =
          UnitStatus.newBuilder()
              .setSystem(ID)
              .setUnit("cheap")
              .setTime(at(3, 30))
              .setAvailable(false)
              .build();
      ClusterCheck.await(statuses.send(new ProducerRecord<>(Topic.UNIT_STATUS.topicName(), trip)));
    }
    Stream<String> start =
        Stream.of(
            "../examples/python/follow_setpoints.py",
            connection.bootstrapServers(),
            connection.registryUrl(),
            ID,
            "cheap");
    Stream<String> times =
        Stream.of(at(0, 30), at(1, 30), at(3, 29), at(3, 31), at(4, 30), at(9, 0))
            .map(Instant::toString);
    try (Child example = Child.python(Stream.concat(start, times).toArray(String[]::new))) {
      Patience.await("the orders")
          .failFast(() -> assertThat(example.isAlive()).as(example::err).isTrue())
          .untilAsserted(() -> assertThat(example.out()).endsWith("55.0 60.0 70.0 0.0 0.0 None\n"));
    }
  }

  private long instancesWithSystems() {
    try (Admin admin = cluster.connection().admin()) {
      return ClusterCheck.await(admin.describeConsumerGroups(List.of("rampline")).all())
          .get("rampline")
          .members()
          .stream()
          .filter(
              member ->
                  member.assignment().topicPartitions().stream()
                      .anyMatch(partition -> partition.topic().endsWith("repartition")))
          .count();
    }
  }

  private static Instant at(int hour, int minute) {
    return Plant.start(hour).plusSeconds(60L * minute);
  }
}
