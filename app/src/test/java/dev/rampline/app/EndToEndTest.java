package dev.rampline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.testing.Child;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Containers;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.Serve;
import dev.rampline.app.testing.TestCluster;
import dev.rampline.model.CaseJson;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.Setpoint;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One running service, used as its operators and their programs use it. It runs on Kafka and
 * Confluent Schema Registry in containers where there is Docker, and on the embedded ones if not.
 */
class EndToEndTest {
  private static final Path EXAMPLES = Path.of("../examples");

  @TempDir private static Path scratch;
  private static Containers containers;
  private static Serve serve;
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    Path data = scratch.resolve("data");
    String[] flags = {"--case", caseFile("served"), "--clock", "event", "--horizon", "3"};
    containers = Containers.areAvailable() ? new Containers() : null;
    serve =
        containers == null
            ? Serve.embedded(data, flags)
            : Serve.on(containers.connection(), data, flags);
    client = new Client(serve.connection());
  }

  @AfterAll
  static void stop() {
    serve.close();
    if (containers != null) {
      containers.close();
    }
  }

  @Test
  void forecastsBecomeSchedulesSetpointsAndMetrics() {
    client.sendLoad("served", 0, 4);

    client.assertEachHourDispatchedOnce("served", 4);
    assertThat(client.read(Topic.SETPOINTS, Setpoint.class, all -> true))
        .filteredOn(s -> s.getSystem().equals("served") && s.getStart().equals(Plant.start(3)))
        .extracting(s -> s.getUnit() + " " + Math.round(s.getPowerMw()))
        .containsExactlyInAnyOrder("cheap 70", "dear 733");
    assertThat(serve.health().body()).isEqualTo("dispatching\n");
    assertThat(serve.metric("rampline_solve_seconds_count")).isGreaterThanOrEqualTo(4);
    assertThat(serve.metric("rampline_dispatch_lag_seconds_count")).isGreaterThanOrEqualTo(4);
    assertThat(serve.metric("rampline_system_unserved_mwh{system=\"served\"}")).isZero();
    assertThat(serve.metric("rampline_system_forecast_age_seconds{system=\"served\"}"))
        .isPositive();
    assertThat(serve.metric("rampline_backlog_records")).isNotNaN();
  }

  @Test
  void eachBadRecordBecomesOneRejectionAndStopsNothing() {
    byte[] header = client.encode(Topic.LOAD, Plant.forecast("junk", 0));
    byte[] twoBillionValues = HexFormat.of().parseHex("0261000278feffffff0f");
    byte[] huge = ByteBuffer.allocate(15).put(header, 0, 5).put(twoBillionValues).array();
    client.define(Plant.definition("junk"));

    client.sendLoad("junk", 0, 2);
    client.send(
        Stream.of(huge, "{\"load\": 1200}".getBytes(UTF_8), null)
            .map(value -> new ProducerRecord<>(Topic.LOAD.topicName(), "junk", value))
            .toList());
    client.sendLoad("junk", 2, 4);

    client.assertEachHourDispatchedOnce("junk", 4);
    assertThat(client.rejections(3))
        .extracting(Rejection::getReason)
        .hasSize(3)
        .anyMatch(reason -> reason.contains("2147483647 items"));
    assertThat(serve.metric("rampline_rejections_total{topic=\"rampline.load\"}")).isEqualTo(3);
  }

  @Test
  void systemsAreAddedReplacedAndRemovedWhileItRuns() throws IOException {
    String file = caseFile("fleet");
    assertThat(run("systems", "add", file, "--clock=event", "--horizon=3").out())
        .startsWith("Added fleet");
    client.sendLoad("fleet", 0, 2);
    client.schedules("fleet", 2);

    assertThat(run("systems", "add", file, "--clock=event", "--horizon=2").out())
        .startsWith("Replaced fleet");
    assertThat(run("systems").out()).containsPattern("fleet +2 +60 min +2 h +event +default +UTC");

    assertThat(run("systems", "remove", "fleat").err()).contains("did you mean \"fleet\"?");
    assertThat(run("systems", "remove", "fleet").exit()).isZero();
    assertThat(run("systems", "list").out()).contains("served").doesNotContain("fleet");
    Patience.await("the system to stop")
        .until(() -> Double.isNaN(serve.metric("rampline_system_silent_feeds{system=\"fleet\"}")));
  }

  @Test
  void watchPrintsOneSystemsSchedulesFromNowOrFromTheBeginning() throws IOException {
    client.define(Plant.definition("watched"));
    client.sendLoad("watched", 0, 1);
    client.schedules("watched", 1);

    try (Child watch = Child.rampline(onCluster("watch", "--system=watched", "--count=1"))) {
      Patience.await("watch to begin").until(() -> watch.err().contains("Waiting for schedules"));
      client.sendLoad("watched", 1, 2);
      assertThat(watch.result())
          .startsWith("2024-06-03T01:00:00Z  watched  revision 1  FEASIBLE")
          .contains("MW: cheap 60.0, dear 741.0");
    }
    String line = run("watch", "--system=watched", "--count=1", "--json", "--from-beginning").out();
    JsonNode json = new ObjectMapper().readTree(line);
    assertThat(line.lines()).hasSize(1);
    assertThat(json.at("/start").asText()).isEqualTo("2024-06-03T00:00:00Z");
    assertThat(json.at("/status").asText()).isEqualTo("FEASIBLE");
    assertThat(json.at("/intervals/0/loadMw").asDouble()).isEqualTo(800);
  }

  @ParameterizedTest
  @CsvSource({
    "java, PublishLoad.java, PrintSchedules.java",
    "python, publish_load.py, print_schedules.py",
    "node, publish-load.js, print-schedules.js"
  })
  void theExamplesPublishALoadAndPrintItsScheduleOnTheLiveClock(
      String language, String publish, String print) throws IOException {
    String id = language + "-plant";
    run("systems", "add", caseFile(id));

    try (Child subscriber = example(language + "/" + print);
        Child producer = example(language + "/" + publish, id, "812.5", "812.5")) {
      producer.result();

      Patience.await("the schedule to be printed")
          .failFast(() -> assertThat(subscriber.isAlive()).as(subscriber::err).isTrue())
          .until(
              () -> subscriber.out().lines().anyMatch(l -> l.matches(id + " .* 812.5 .*cheap.*")));
    }
  }

  @Test
  void confluentsPythonClientReadsSetpointsAndRemovesASystem() {
    String script =
        """
        import sys
        from confluent_kafka import avro
        cluster = {"bootstrap.servers": sys.argv[1], "schema.registry.url": sys.argv[2]}
        consumer = avro.AvroConsumer({**cluster, "group.id": "test", "auto.offset.reset": "earliest"})
        consumer.subscribe(["rampline.setpoints"])
        def next_setpoint(removed):
            while True:
                message = consumer.poll(1)
                if message is not None and message.key() == {"system": "foreign", "unit": "cheap"}:
                    if (message.value() is None) == removed:
                        return message.value()
        print(round(next_setpoint(False)["powerMw"]))
        producer = avro.AvroProducer(cluster, default_key_schema=avro.loads('"string"'))
        producer.produce(topic="rampline.systems", key="foreign")
        producer.flush()
        print(next_setpoint(True))
        """;
    client.define(Plant.definition("foreign"));
    client.sendLoad("foreign", 0, 1);

    Connection cluster = serve.connection();
    try (Child python =
        Child.python("-c", script, cluster.bootstrapServers(), cluster.registryUrl())) {
      assertThat(python.result().lines()).containsExactly("55", "None");
    }
    assertThat(run("systems").out()).doesNotContain("foreign");
  }

  @Test
  void theManualShowsTheExamplesAsTheyAre() throws IOException {
    String manual = Files.readString(Path.of("../docs/clients.md"));
    try (Stream<Path> files = Files.walk(EXAMPLES, 2)) {
      for (Path example : files.filter(f -> f.toString().matches(".*\\.(java|py|js)")).toList()) {
        assertThat(manual)
            .contains(Files.readString(example).replaceAll("(?s)^import .*?\n\n", ""));
      }
    }
  }

  private static Child example(String file, String... more) {
    List<String> start =
        List.of(
            EXAMPLES.resolve(file).toString(),
            serve.connection().bootstrapServers(),
            serve.connection().registryUrl());
    Stream<String> arguments = Stream.concat(start.stream(), Stream.of(more));
    if (file.endsWith(".js")) {
      return Child.node(arguments.toArray(String[]::new));
    }
    return file.endsWith(".py")
        ? Child.python(arguments.toArray(String[]::new))
        : Child.java(
            Stream.concat(Stream.of("-cp", Child.CLASSPATH), arguments).toArray(String[]::new));
  }

  private static Run run(String... arguments) {
    return Run.of(onCluster(arguments));
  }

  private static String[] onCluster(String... arguments) {
    return Stream.concat(Stream.of(arguments), TestCluster.flags(serve.connection()).stream())
        .toArray(String[]::new);
  }

  private static String caseFile(String id) throws IOException {
    return Files.writeString(scratch.resolve(id + ".json"), CaseJson.write(Plant.named(id)))
        .toString();
  }
}
