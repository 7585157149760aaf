package dev.rampline.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Provisioning;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Http;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.RawRecords;
import dev.rampline.app.testing.RegistryProxy;
import dev.rampline.app.testing.RegistryProxy.Mode;
import dev.rampline.app.testing.SharedCluster;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.schemas.UnitStatus;
import dev.rampline.streams.DispatchSettings;
import dev.rampline.streams.Topic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The service on one stream thread, with a registry that hangs, denies or is another's to fill. */
class OtherRegistriesTest {
  private static final String ID = "plant";
  private static final Map<String, String> LOOK_UP_ONLY = Map.of("auto.register.schemas", "false");

  @AutoClose private final DataFolder folder = DataFolder.temporary();
  private RegistryProxy proxy;
  private Connection direct;
  private Client client;

  @AfterEach
  void stop() {
    if (proxy != null) {
      proxy.close();
    }
  }

  @Test
  void aLiveSystemIsDispatchedWhileRecordsWaitForARegistryThatHangsAndThenDenies()
      throws IOException {
    try (Service service = new Service(throughProxy("hanging"), folder, 1);
        Admin admin = direct.admin()) {
      SystemDefinition live = Plant.definition("live");
      live.setClock(Clock.LIVE);
      client.define(Plant.definition(ID), live);
      Instant thisHour = Instant.now().truncatedTo(ChronoUnit.HOURS);
      Forecast load =
          new Forecast("live", null, thisHour, 60, Collections.nCopies(9, 700.0), null, null);
      send(Topic.LOAD, List.of(client.encode(Topic.LOAD, load)));
      client.read(Topic.SCHEDULES, Schedule.class, all -> !all.isEmpty());
      int unseen = register(Topic.LOAD, "\"doc\":\"", "\"doc\":\"Edited. ");

      proxy.set(Mode.HANG);
      send(Topic.LOAD, List.of(load(0), under(unseen, load(1)), load(2)));
      Patience.await("a call that hangs").until(() -> proxy.requests() > 0);
      UnitStatus trip =
          new UnitStatus("live", "cheap", Instant.now(), false, null, null, null, null);
      send(
          Topic.UNIT_STATUS,
          List.of(
              direct
                  .serde(UnitStatus.class)
                  .serializer()
                  .serialize(name(Topic.UNIT_STATUS), trip)));

      client.read(
          Topic.SCHEDULES,
          Schedule.class,
          all ->
              all.stream().anyMatch(s -> s.getIntervals().get(0).getPowerMw().get("cheap") == 0));
      assertThat(client.schedules(ID, 1)).hasSize(1);
      assertThat(
              ClusterCheck.await(
                      admin.listConsumerGroupOffsets("hanging").partitionsToOffsetAndMetadata())
                  .get(new TopicPartition(name(Topic.LOAD), 0))
                  .offset())
          .as("the committed offset, which is that of the record that waits")
          .isEqualTo(2);

      proxy.set(Mode.DENY_ALL);
      Patience.await("several denials").until(() -> proxy.requests() > 4);
      assertThat(service.trouble()).contains("records are waiting for the schema registry");

      proxy.set(Mode.DENY_UNKNOWN_IDS);
      client.assertEachHourDispatchedOnce(ID, 3);
      assertThat(client.rejections(0)).isEmpty();
      Patience.await("health").until(() -> service.trouble().isEmpty());
    }
  }

  @Test
  void recordsWhoseIdsAreDeniedAreRejectedAndThoseAmongThemAreRead() throws IOException {
    int distinct = 20;
    int flood = 2500;
    try (Service service = new Service(throughProxy("denying"), folder, 1)) {
      client.define(Plant.definition(ID));
      byte[] load = load(0);
      List<byte[]> records = new ArrayList<>();
      IntStream.range(0, flood).forEach(i -> records.add(under(9000 + i % distinct, load)));
      records.add(flood / 2, load);
      records.add(load(1));
      proxy.set(Mode.DENY_UNKNOWN_IDS);

      send(Topic.LOAD, records);

      client.assertEachHourDispatchedOnce(ID, 2);
      List<Rejection> rejections = client.rejections(flood);
      assertThat(rejections)
          .extracting(Rejection::getOffset)
          .hasSize(flood)
          .doesNotHaveDuplicates();
      assertThat(rejections.get(0).getReason())
          .isEqualTo(
              "unknown schema id 9000: the registry denies it, though it answers for"
                  + " denying.load-value");
      assertThat(proxy.requests())
          .as("calls, which go by ids and not by records")
          .isLessThan(flood);
    }
  }

  @Test
  void withOnlyTheFirstReleasesSchemasItDispatchesAndSaysOnceWhatToRegister() throws IOException {
    connect("upgraded");
    assertThatThrownBy(() -> Provisioning.registerSchemas(direct.withDefaults(LOOK_UP_ONLY)))
        .hasMessageContainingAll("upgraded.schedules-value", "register Schedule.avsc");
    int scheduleId = direct.registry().register("upgraded.schedules-value", released("Schedule"));
    direct
        .registry()
        .register("upgraded.setpoints-value", withJavaProperties(released("Setpoint")));
    direct.registry().register("upgraded.setpoints-key", released("SetpointKey"));
    direct.registry().register("upgraded.rejections-value", released("Rejection"));
    PrintStream usual = System.err;
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    System.setErr(new PrintStream(log, true, UTF_8));
    try (Service service = new Service(direct.withDefaults(LOOK_UP_ONLY), folder, 1)) {
      client.define(Plant.definition(ID));
      send(Topic.LOAD, List.of(load(0)));
      new RawRecords(direct).send(List.of(inMicrosecondsWithAGuidHeader(1)));

      client.assertEachHourDispatchedOnce(ID, 2);
    } finally {
      System.setErr(usual);
    }

    assertThat(client.read(Topic.SETPOINTS, Setpoint.class, all -> true)).hasSize(4);
    assertThat(new RawRecords(direct).read(name(Topic.SCHEDULES)))
        .extracting(record -> ByteBuffer.wrap(record.value()).getInt(1))
        .containsOnly(scheduleId);
    assertThat(log.toString(UTF_8).lines().filter(line -> line.contains("register")))
        .singleElement()
        .asString()
        .contains(
            "WARN",
            "Schedule.avsc under upgraded.schedules-value",
            "Setpoint.avsc under upgraded.setpoints-value, which lacks gate, from, until");
  }

  private ProducerRecord<byte[], byte[]> inMicrosecondsWithAGuidHeader(int hour) {
    register(Topic.LOAD, "timestamp-millis", "timestamp-micros");
    String guid =
        Http.get(direct.registryUrl() + "/subjects/" + name(Topic.LOAD) + "-value/versions/latest")
            .json()
            .path("guid")
            .asText();
    Forecast forecast = Plant.forecast(ID, hour);
    forecast.setStart(Instant.ofEpochMilli(forecast.getStart().toEpochMilli() * 1000));
    byte[] framed = client.encode(Topic.LOAD, forecast);
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(name(Topic.LOAD), Arrays.copyOfRange(framed, 5, framed.length));
    record
        .headers()
        .add("__value_schema_id", HexFormat.of().parseHex("01" + guid.replace("-", "")));
    return record;
  }

  private void connect(String prefix) {
    direct = SharedCluster.under(prefix);
    client = new Client(direct);
  }

  private Connection throughProxy(String prefix) throws IOException {
    connect(prefix);
    proxy = new RegistryProxy(direct.registryUrl());
    return Connection.to(direct.bootstrapServers(), proxy.url())
        .withDefaults(Map.of(DispatchSettings.PREFIX_CONFIG, prefix));
  }

  private int register(Topic topic, String text, String replacement) {
    Schema edited = new Schema.Parser().parse(topic.schema().toString().replace(text, replacement));
    return direct.registry().register(direct.names().valueSubject(topic), edited);
  }

  private void send(Topic topic, List<byte[]> values) {
    client.send(
        values.stream().map(v -> new ProducerRecord<String, byte[]>(name(topic), v)).toList());
  }

  private byte[] load(int hour) {
    return client.encode(Topic.LOAD, Plant.forecast(ID, hour));
  }

  private String name(Topic topic) {
    return direct.names().of(topic);
  }

  private static byte[] under(int schemaId, byte[] record) {
    return ByteBuffer.wrap(record.clone()).putInt(1, schemaId).array();
  }

  private static Schema released(String name) throws IOException {
    Path folder = Path.of("..", "schemas", "src", "test", "resources", "releases", "0.1.0");
    return new Schema.Parser().parse(folder.resolve(name + ".avsc").toFile());
  }

  private static Schema withJavaProperties(Schema schema) {
    String javaString = "{\"type\":\"string\",\"avro.java.string\":\"String\"}";
    return new Schema.Parser().parse(schema.toString().replace("\"string\"", javaString));
  }
}
