package dev.rampline.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Solver;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Situations that only a real broker shows: partitions, time-outs, retention and restarts. */
class RealBrokerTest {
  private static final String ID = "plant";
  private static final String LOAD = Topic.LOAD.topicName();

  private TestCluster cluster;
  private Client client;
  private DataFolder folder;

  @BeforeEach
  void start(@TempDir Path path) {
    Map<String, String> promptRetention =
        Map.of(
            "log.retention.hours", "1",
            "log.initial.task.delay.ms", "0",
            "log.retention.check.interval.ms", "100");
    cluster = new TestCluster(path, promptRetention);
    client = cluster.client();
    folder = DataFolder.temporary();
  }

  @AfterEach
  void stop() {
    folder.close();
    cluster.close();
  }

  @Test
  void recordsWaitOutAnOutageOfTheRegistryThatOutlastsEveryTimeOut() {
    Duration timeOut = Duration.ofSeconds(6);
    String ms = "" + timeOut.toMillis();
    Connection impatient =
        cluster
            .connection()
            .withDefaults(
                Map.of(
                    "producer.transaction.timeout.ms", ms,
                    "max.poll.interval.ms", ms,
                    "task.timeout.ms", ms));
    try (Service service = new Service(impatient, folder, 1)) {
      client.define(Plant.definition(ID));
      client.sendLoad(ID, 0, 2);
      client.schedules(ID, 2);
      List<ProducerRecord<String, byte[]>> ofAnUnseenSchema = withAddedField(2, 6);

      cluster.stopRegistry();
      client.send(ofAnUnseenSchema);
      Patience.await("the outage to show")
          .untilAsserted(
              () ->
                  assertThat(service.trouble())
                      .contains("records are waiting for the schema registry"));
      Patience.await("the time-outs to pass")
          .during(timeOut.plusSeconds(2))
          .untilAsserted(service::requireAlive);
      cluster.startRegistry();

      client.assertEachHourDispatchedOnce(ID, 6);
      assertThat(client.rejections(0)).isEmpty();
      Patience.await("health").until(() -> service.trouble().isEmpty());
    }
  }

  @Test
  void feedsMeetWhateverPartitionerSentThem() {
    int partitions = 15;
    Case system = BuiltInCases.named("deed10-wind-solar");
    String id = system.name();
    SystemDefinition definition = Plant.definition(system);
    definition.setAwaitedFeeds(List.of("load", "wind-speed", "irradiance"));
    CRC32 crc = new CRC32();
    crc.update(id.getBytes(UTF_8));
    int byCrc = (int) (crc.getValue() % partitions);
    try (DispatchRunner runner =
        new DispatchRunner(cluster.connection(), folder, partitions, UnaryOperator.identity())) {
      client.define(definition);

      client.send(
          List.of(
              new ProducerRecord<>(LOAD, byCrc, id, flat(Topic.LOAD, id, 1234)),
              new ProducerRecord<>(Topic.WIND_SPEED.topicName(), id, flat(Topic.WIND_SPEED, id, 0)),
              new ProducerRecord<>(Topic.IRRADIANCE.topicName(), flat(Topic.IRRADIANCE, id, 900))));

      List<Schedule> schedules = client.schedules(id, 1);
      assertThat(schedules).hasSize(1);
      Map<String, Double> powerMw = schedules.get(0).getIntervals().get(0).getPowerMw();
      assertThat(schedules.get(0).getIntervals().get(0).getLoadMw()).isEqualTo(1234);
      assertThat(powerMw.get(system.wind().get(0).id())).isCloseTo(0, within(1e-4));
      assertThat(system.solar().stream().mapToDouble(unit -> powerMw.get(unit.id())).sum())
          .isGreaterThan(1);
    }
  }

  @Test
  void aSolveThatOutlastsATransactionDelaysNoOtherSystemAndIsSolvedOnce() {
    AtomicInteger solves = new AtomicInteger();
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    Solver held =
        (problem, options) -> {
          if (solves.incrementAndGet() == 2) {
            release.join();
          }
          return new Dispatcher().solve(problem, options);
        };
    try (DispatchRunner runner =
            new DispatchRunner(
                cluster.connection(),
                folder,
                1,
                topology ->
                    topology.withSolvers(d -> d.getSystem().equals(ID) ? held : new Dispatcher()));
        Admin admin = cluster.connection().admin()) {
      client.define(Plant.definition(ID), Plant.definition("quick"));
      client.sendLoad(ID, 0, 96);
      Patience.await("the slow solve").until(() -> solves.get() == 2);

      client.sendLoad("quick", 0, 3);
      client.assertEachHourDispatchedOnce("quick", 3);
      ListTransactionsOptions open =
          new ListTransactionsOptions().filterStates(List.of(TransactionState.ONGOING));
      Patience.await("no transaction to be open")
          .until(() -> ClusterCheck.await(admin.listTransactions(open).all()).isEmpty());
      release.complete(true);

      client.assertEachHourDispatchedOnce(ID, 96);
      assertThat(solves).hasValue(96);
    } finally {
      release.complete(true);
    }
  }

  @Test
  void fiftyThousandForecastsThatAreReadBeforeTheirDefinitionAreAllKept() {
    Instant now = Plant.DAY.minusSeconds(1800);
    try (DispatchRunner runner =
        new DispatchRunner(
            cluster.connection(), folder, 1, InstantSource.fixed(now), UnaryOperator.identity())) {
      Forecast forecast = Plant.forecast(ID, 0);
      forecast.setIssuedAt(now);
      ProducerRecord<String, byte[]> record =
          new ProducerRecord<>(Topic.LOAD.topicName(), client.encode(Topic.LOAD, forecast));
      client.send(Collections.nCopies(50_000, record));
      Patience.await("them to be read").until(runner.inputWatch().mark()::getAsBoolean);

      client.define(Plant.live(ID));

      client.assertEachHourDispatchedOnce(ID, 1);
      assertThat(client.rejections(0)).isEmpty();
    }
  }

  @Test
  void nothingIsDeletedOrRefusedForTheTimeOfItsDelivery() {
    Instant past = Instant.parse("2020-01-01T00:00:00Z");
    Instant tomorrow = Instant.now().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(2));
    try (DispatchRunner runner = new DispatchRunner(cluster.connection(), folder);
        Admin admin = cluster.connection().admin()) {
      client.define(Plant.definition("past"), Plant.definition("tomorrow"));

      client.send(stampedWithTheirDelivery("past", past));
      client.read(Topic.SCHEDULES, Schedule.class, all -> all.size() == 6);
      Patience.await("retention to have run a few times")
          .during(Duration.ofSeconds(1))
          .atMost(Duration.ofSeconds(20))
          .until(() -> firstOffsets(admin).stream().allMatch(offset -> offset == 0));
      client.send(stampedWithTheirDelivery("tomorrow", tomorrow));

      assertThat(client.read(Topic.SCHEDULES, Schedule.class, all -> all.size() >= 12))
          .hasSize(12)
          .extracting(Schedule::getStart)
          .contains(past, tomorrow);
      assertThat(client.rejections(0)).isEmpty();
    }
  }

  @Test
  void aProducerAddsAFieldAndTheServiceRestartsOnItsOldState() {
    try (DispatchRunner runner = new DispatchRunner(cluster.connection(), folder)) {
      client.define(Plant.definition(ID));
      client.sendLoad(ID, 0, 4);
      client.send(withAddedField(4, 8));
      client.schedules(ID, 8);
    }
    client.send(withAddedField(8, 10));
    client.sendLoad(ID, 10, 12);

    try (DispatchRunner runner = new DispatchRunner(cluster.connection(), folder)) {
      client.assertEachHourDispatchedOnce(ID, 12);
      assertThat(client.rejections(0)).isEmpty();
    }
  }

  @Test
  void stateLeftByAnotherClusterIsNotTakenForThisOnes(@TempDir Path elsewhere) {
    try (TestCluster other = new TestCluster(elsewhere);
        DispatchRunner runner = new DispatchRunner(other.connection(), folder)) {
      other.client().define(Plant.definition(ID));
      other.client().sendLoad(ID, 0, 4);
      other.client().schedules(ID, 4);
    }

    try (DispatchRunner runner = new DispatchRunner(cluster.connection(), folder)) {
      client.define(Plant.definition(ID));
      client.sendLoad(ID, 0, 2);
      client.assertEachHourDispatchedOnce(ID, 2);
    }
  }

  @Test
  void anInputTopicMayGainPartitions() {
    try (DispatchRunner runner = new DispatchRunner(cluster.connection(), folder);
        Admin admin = cluster.connection().admin()) {
      client.define(Plant.definition(ID));
      client.sendLoad(ID, 0, 2);
      client.schedules(ID, 2);
      ClusterCheck.await(admin.createPartitions(Map.of(LOAD, NewPartitions.increaseTo(3))).all());
    }

    try (DispatchRunner runner = new DispatchRunner(cluster.connection(), folder)) {
      byte[] load = client.encode(Topic.LOAD, Plant.forecast(ID, 2));
      client.send(List.of(new ProducerRecord<>(LOAD, 2, ID, load)));
      client.assertEachHourDispatchedOnce(ID, 3);
    }
  }

  private byte[] flat(Topic topic, String id, double value) {
    return client.encode(
        topic, new Forecast(id, null, Plant.DAY, 60, List.of(value, value, value), null, null));
  }

  /** Load from a producer whose schema has one more field, a boolean, in front. */
  private List<ProducerRecord<String, byte[]>> withAddedField(int fromHour, int toHour) {
    String added = "{\"name\":\"checked\",\"type\":\"boolean\",\"default\":false},";
    Schema newer =
        new Schema.Parser()
            .parse(
                Forecast.getClassSchema()
                    .toString()
                    .replace("\"fields\":[", "\"fields\":[" + added));
    int schemaId = cluster.connection().registry().register(Topic.LOAD.subject(), newer);
    List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
    for (int hour = fromHour; hour < toHour; hour++) {
      byte[] usual = client.encode(Topic.LOAD, Plant.forecast(ID, hour));
      ByteBuffer record = ByteBuffer.allocate(usual.length + 1).put((byte) 0).putInt(schemaId);
      record.put((byte) 1).put(usual, 5, usual.length - 5);
      records.add(new ProducerRecord<>(LOAD, ID, record.array()));
    }
    return records;
  }

  private List<ProducerRecord<String, byte[]>> stampedWithTheirDelivery(String id, Instant day) {
    List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
    for (int hour = 0; hour < 6; hour++) {
      Forecast forecast = Plant.forecast(id, hour);
      forecast.setStart(day.plus(Duration.ofHours(hour)));
      long stamp = forecast.getStart().toEpochMilli();
      records.add(new ProducerRecord<>(LOAD, 0, stamp, id, client.encode(Topic.LOAD, forecast)));
    }
    return records;
  }

  private static List<Long> firstOffsets(Admin admin) {
    Map<TopicPartition, OffsetSpec> earliest =
        Map.of(
            new TopicPartition(LOAD, 0), OffsetSpec.earliest(),
            new TopicPartition(Topic.SCHEDULES.topicName(), 0), OffsetSpec.earliest());
    return ClusterCheck.await(admin.listOffsets(earliest).all()).values().stream()
        .map(found -> found.offset())
        .toList();
  }
}
