package dev.rampline.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rampline.app.embedded.Ports;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.TopicReader.Entry;
import dev.rampline.app.service.WebServer;
import dev.rampline.app.testing.Client;
import dev.rampline.app.testing.Http;
import dev.rampline.app.testing.Patience;
import dev.rampline.app.testing.Plant;
import dev.rampline.app.testing.SharedCluster;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.ScheduleJson;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.Setpoint;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.JsonRecords;
import dev.rampline.streams.Schedules;
import dev.rampline.streams.Topic;
import io.javalin.http.HandlerType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One service on a real broker, with three partitions a topic. Each test has systems of its own.
 */
@Timeout(180)
class HttpApiTest {
  private static final String UNITS =
      """
      {'id': 'A', 'minMw': 0, 'maxMw': 120, 'cost': {'linear': 20}},
      {'id': 'B', 'minMw': 0, 'maxMw': 200, 'cost': {'linear': 45}}""";

  @AutoClose private static final ServedApi API = new ServedApi();

  @BeforeAll
  static void defineASystemThatIsNeverFed() {
    API.accept("PUT", "/systems/idle", definition("LIVE", ""));
  }

  @Test
  void theDescriptionListsExactlyTheRoutesAndAllItsReferencesResolve() {
    JsonNode document = API.description().document();

    assertThat(API.description().operations())
        .isEqualTo(
            API.routes().stream()
                .collect(
                    Collectors.toMap(
                        route -> route.method().name() + " " + route.path(),
                        route -> route.lane() == Lanes.Lane.WRITES)));
    assertThat(document.findValuesAsText("$ref"))
        .isNotEmpty()
        .noneMatch(ref -> document.at(ref.substring(1)).isMissingNode());
  }

  @Test
  void aForecastStraightAfterItsSystemGivesAScheduleThatReadsAsAFile(@TempDir Path folder)
      throws IOException {
    Case system = BuiltInCases.named("hts");
    List<Double> loadMw = system.series().load();
    String fields = ", 'clock': 'EVENT', 'deadlineMillis': 200, 'seed': 9007199254740993}";
    API.accept(
        "PUT", "/systems/river", "{'case': " + CaseJson.write(system).replace("'", "") + fields);
    API.accept(
        "POST",
        "/systems/river/forecasts/load",
        "{'start': '2024-06-03T00:00:00Z', 'values': " + loadMw + "}");

    JsonNode answer = API.await("/systems/river/schedule", json -> json.has("intervals"));
    Schedule published = new Client(API.connection).schedules("river", 1).get(0);
    Path file = Files.writeString(folder.resolve("schedule.json"), answer.toString());

    assertThat(ScheduleJson.read(file)).isEqualTo(Schedules.toModel(published));
    assertThat(answer.at("/intervals/1/start").asText()).isEqualTo("2024-06-03T01:00:00Z");
    assertThat(answer.at("/intervals/1/loadMw").asDouble()).isEqualTo(loadMw.get(1));
    assertThat(API.get("/systems/river/setpoints").json().get("now").toString())
        .isEqualTo(
            JsonTrees.of(
                    new Client(API.connection)
                        .read(Topic.SETPOINTS, Setpoint.class, all -> true).stream()
                            .filter(
                                setpoint ->
                                    setpoint != null && setpoint.getSystem().equals("river"))
                            .toList())
                .toString());
    JsonNode definition = API.get("/systems/river").json().get("definition");
    assertThat(definition.get("seed").asLong()).isEqualTo(9007199254740993L);
    API.accept("PUT", "/systems/river", definition.toString());
  }

  @Test
  void newsIsAppliedToTheDefinitionThatWasPutJustBeforeIt() {
    for (int version = 0; version < 4; version++) {
      String unit = "C" + version;
      if (version == 2) {
        API.accept("DELETE", "/systems/grown", "");
      }
      API.accept(
          "PUT",
          "/systems/grown",
          definition(
              "EVENT", ", {'id': '" + unit + "', 'minMw': 0, 'maxMw': 50, 'cost': {'linear': 1}}"));
      API.accept(
          "POST",
          "/systems/grown/status",
          "{'unit': '" + unit + "', 'maxMw': 10, 'time': '2024-06-02T23:00:00Z'}");
      API.accept("POST", "/systems/grown/forecasts/load", load(150));

      awaitPower("grown", unit, 10);
    }
    assertThat(API.get("/systems/grown").json().at("/state/rejections")).isEmpty();
  }

  @Test
  void newsWaitsUntilTheDispatcherHasReadAReplacement() throws Exception {
    Connection stalled = API.connection.withDefaults(Map.of("application.id", "api-stalled"));
    Entry<SystemDefinition> place = new Entry<>("a", null, Instant.EPOCH, 0, 7);
    TopicPartition systems = new TopicPartition("api.systems", 0);
    try (DefinitionBarrier barrier = new DefinitionBarrier(stalled);
        Admin admin = stalled.admin()) {
      admin
          .alterConsumerGroupOffsets("api-stalled", Map.of(systems, new OffsetAndMetadata(7)))
          .all()
          .get();
      barrier.awaitTakenUp(DefinedSystem.of(Plant.definition("a"), place, true, Instant.MIN));
      FutureTask<Boolean> news =
          new FutureTask<>(
              () -> {
                barrier.awaitTakenUp(
                    DefinedSystem.of(Plant.definition("a"), place, false, Instant.MIN));
                return true;
              });
      new Thread(news).start();

      assertThatThrownBy(() -> news.get(300, TimeUnit.MILLISECONDS))
          .isInstanceOf(TimeoutException.class);
      admin
          .alterConsumerGroupOffsets("api-stalled", Map.of(systems, new OffsetAndMetadata(8)))
          .all()
          .get();
      assertThat(news.get()).isTrue();
    }
  }

  @Test
  void setpointsFollowTheClockAndATrip() {
    API.accept("PUT", "/systems/live", definition("LIVE", ""));
    API.accept(
        "POST",
        "/systems/live/forecasts/load",
        "{'start': '2024-06-03T00:00Z', 'values': [150, 160, 170], 'issuedAt': '2024-06-02T23:30Z'}");
    JsonNode ahead = API.await("/systems/live/setpoints", json -> !json.get("next").isEmpty());
    assertThat(orders(ahead.get("now"))).isEmpty();
    assertThat(orders(ahead.get("next"))).containsExactly("A 120 from 00:00", "B 30 from 00:00");

    API.now.set(Plant.DAY.plus(Duration.ofMinutes(10)));
    API.accept("POST", "/systems/live/status", "{'unit': 'A', 'available': false}");

    JsonNode tripped =
        API.await(
            "/systems/live/setpoints", json -> orders(json.get("now")).contains("A 0 from 00:10"));
    assertThat(orders(tripped.get("now"))).containsExactly("A 0 from 00:10", "B 150 from 00:10");
  }

  @Test
  void eventsBeginWithTheNewestScheduleAndEndWithTheSystem() {
    String path = "/systems/a%20b+%25%C3%BC";
    API.accept("PUT", path, definition("EVENT", ""));
    API.accept("POST", path + "/forecasts/load", load(150));
    API.await(path + "/schedule", json -> json.has("intervals"));

    HttpResponse<Stream<String>> stream = API.stream(path + "/events");
    Iterator<String> lines =
        stream.body().filter(line -> !line.isEmpty() && !line.equals(":")).iterator();
    assertThat(stream.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/event-stream");
    assertThat(nextSchedule(lines).get("system").asText()).isEqualTo("a b+%ü");
    API.accept("POST", path + "/forecasts/load", load(160));
    assertThat(nextSchedule(lines).at("/intervals/0/loadMw").asDouble()).isEqualTo(160);

    API.accept("DELETE", path, "");
    assertThat(lines.hasNext()).isFalse();
    assertThat(API.get(path).status()).isEqualTo(404);
    API.accept("PUT", path, definition("EVENT", ""));
    assertThat(API.get(path + "/schedule").body()).contains("has no schedule yet");
  }

  @Test
  void aNewInstanceWithNoTokenFindsAnOldScheduleAndWritesNothing() {
    API.accept("PUT", "/systems/old", definition("EVENT", ""));
    API.accept("POST", "/systems/old/forecasts/load", load(150));
    Schedule schedule = new Client(API.connection).schedules("old", 1).get(0);
    long threeDaysAgo = Instant.now().minus(Duration.ofDays(3)).toEpochMilli();
    Connection quiet = SharedCluster.under("api-quiet");
    try (Admin admin = quiet.admin();
        Producer<String, Schedule> producer = quiet.producer(Schedule.class)) {
      ClusterCheck.await(
          admin
              .createTopics(
                  Stream.of(Topic.SYSTEMS, Topic.SCHEDULES, Topic.REJECTIONS)
                      .map(topic -> new NewTopic(quiet.names().of(topic), 1, (short) 1))
                      .toList())
              .all());
      ClusterCheck.await(
          producer.send(
              new ProducerRecord<>("api-quiet.schedules", 0, threeDaysAgo, null, schedule)));
    }
    new Client(quiet).define(Plant.definition("old"));

    try (HttpApi api = new HttpApi(quiet, Ports.LOOPBACK, null, InstantSource.system());
        WebServer server = new WebServer(Ports.LOOPBACK, 0, List.of(api::addRoutes))) {
      String url = server.url() + "/api/systems/old";
      assertThat(Http.get(url + "/schedule").json().get("start").asText())
          .isEqualTo(Plant.DAY.toString());
      assertThat(Http.send("DELETE", url, "application/json", "").status()).isEqualTo(403);
    }
  }

  @Test
  void readersThatNeverReadAreBoundedAndKeepNothingElseOut() {
    API.accept("PUT", "/systems/crowded", definition("EVENT", ""));
    List<Integer> statuses =
        IntStream.rangeClosed(0, Lanes.Lane.STREAMS.width)
            .mapToObj(each -> API.stream("/systems/crowded/events").statusCode())
            .toList();

    assertThat(statuses).startsWith(200).endsWith(503);
    API.accept("POST", "/systems/crowded/forecasts/load", load(150));
    awaitPower("crowded", "B", 30);

    API.accept("DELETE", "/systems/crowded", "");
    Patience.await("room for a stream")
        .until(() -> API.stream("/systems/crowded/events").statusCode() == 404);
  }

  @Test
  void everyReaderOfTheSystemsTopicTakesJsonAndTheStateListsRejections() {
    Client client = new Client(API.connection);
    String json = definition("EVENT", "").replace("{'case'", "{'system': 'plain', 'case'");
    client.send(List.of(record("api.systems", json)));
    API.accept("POST", "/systems/plain/forecasts/load", load(150));
    awaitPower("plain", "B", 30);
    client.send(List.of(record("api.systems", json.replace("'clock'", "'clok'"))));

    JsonNode state = API.await("/systems/plain", found -> !found.at("/state/rejections").isEmpty());
    assertThat(state.at("/state/rejections/0/reason").asText()).contains("did you mean \"clock\"?");
    assertThat(state.at("/state/schedule/status").asText()).isEqualTo("FEASIBLE");
    assertThat(API.get("/systems").json().findValuesAsText("system")).contains("idle", "plain");
    assertThat(new Systems(API.connection).current().get("plain").getClock())
        .isEqualTo(Clock.EVENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          POST   | /systems/idle/forecasts/load   | {'stepMinuts': 15}                             | 400 | did you mean "stepMinutes"?
          POST   | /systems/idle/forecasts/load   | {'start': '2024-06-04T00:00Z', 'values': [NaN]} | 400 | values[0] is NaN
          POST   | /systems/idle/forecasts/load   | {'start': '2024-06-04T00:00Z', 'values': [9e4]} | 400 | is it in kW?
          POST   | /systems/idle/forecasts/load   | {'start': '2020-01-01T00:00Z', 'values': [1]}   | 400 | wholly in the past
          POST   | /systems/idle/forecasts/inflow | {'start': '2024-06-04T00:00Z', 'values': [1]}   | 400 | no unit that takes inflow
          POST   | /systems/idle/status           | {'unit': 'a', 'available': false}              | 400 | did you mean "A"?
          POST   | /systems/idle/status           | {'unit': 'A', 'system': 'other'}               | 400 | but the path names "idle"
          POST   | /systems/idle/status           | unit=A                                         | 400 | line 1, column
          POST   | /systems/idle/status           | ``                                             | 400 | not empty
          PUT    | /systems/idle                  | {}                                             | 400 | case is missing
          PUT    | /systems/idle                  | {'case': {'thermol': []}}                      | 400 | case: unknown field "thermol"
          PUT    | /systems/a%2Fb                 | {'case': {}}                                   | 400 | with no slash
          POST   | /systems/idle/forecasts/lod    | {}                                             | 404 | did you mean "load"?
          POST   | /systems/nobody/status         | {'unit': 'A'}                                  | 404 | unknown system "nobody"
          DELETE | /systems/nobody                | ``                                             | 404 | unknown system "nobody"
          GET    | /systems/nobody/events         | ``                                             | 404 | unknown system "nobody"
          GET    | /sistems                       | ``                                             | 404 | openapi.json lists them
          POST   | /systems/idle                  | {}                                             | 405 | takes GET, PUT, DELETE
          """)
  void aRefusalSaysWhy(String method, String path, String body, int status, String reason) {
    Http answer = API.write(method, path, body);

    assertThat(answer.json().get("error").asText()).contains(reason);
    assertThat(answer.status()).isEqualTo(status);
  }

  @Test
  void everyWriteNeedsTheToken() {
    assertThat(API.routes())
        .filteredOn(route -> !route.method().equals(HandlerType.GET))
        .hasSize(4)
        .allSatisfy(
            route -> {
              String path = route.path().replace("{id}", "idle").replace("{kind}", "load");
              for (String shown : Arrays.asList(null, "Bearer wrong", "Bearer ", ServedApi.TOKEN)) {
                assertThat(
                        API.send(route.method().name(), path, BodyPublishers.noBody(), shown)
                            .status())
                    .isEqualTo(401);
              }
            });
  }

  @Test
  void whatIsTooLargeIsRefusedWhetherOrNotItsLengthIsDeclared() throws IOException {
    String bearer = "Bearer " + ServedApi.TOKEN;
    byte[] blanks = " ".repeat(JsonRecords.MAX_BYTES + 1).getBytes(UTF_8);
    String head = "PUT /api/systems/big HTTP/1.1\nHost: localhost\nAuthorization: " + bearer;
    int pastAllBuffers = 30 << 20;
    List<Integer> ones = Collections.nCopies(100_000, 1);

    assertThat(API.statusLine(head + "\nContent-Length: 9000000000", 0)).startsWith("HTTP/1.1 413");
    assertThat(API.statusLine(head + "\nContent-Length: " + pastAllBuffers, pastAllBuffers))
        .startsWith("HTTP/1.1 413");
    assertThat(
            API.send(
                    "PUT",
                    "/systems/big",
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(blanks)),
                    bearer)
                .status())
        .isEqualTo(413);
    assertThat(
            API.write(
                    "POST",
                    "/systems/idle/forecasts/load",
                    "{'start': '2024-06-04T00:00Z', 'values': " + ones + ", 'sd': " + ones + "}")
                .body())
        .contains("in Avro; the limit is 1000000");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:1, 200",
    "[::1]:1, 200",
    "127.0.0.1, 200",
    "other.example, 403",
    "127.0.0.1.other.example:80, 403"
  })
  void onLoopbackOnlyALoopbackHostIsServed(String host, int status) throws IOException {
    assertThat(API.statusLine("GET /api/systems HTTP/1.1\nHost: " + host, 0))
        .startsWith("HTTP/1.1 " + status);
  }

  private static String definition(String clock, String moreUnits) {
    return "{'case': {'name': 'pair', 'series': {'load': [100]}, 'thermal': ["
        + UNITS
        + moreUnits
        + "]}, 'horizonHours': 2, 'clock': '"
        + clock
        + "'}";
  }

  private static String load(double mw) {
    return "{'start': " + Plant.DAY.toEpochMilli() + ", 'values': [" + mw + "]}";
  }

  private static ProducerRecord<String, byte[]> record(String topic, String json) {
    return new ProducerRecord<>(topic, "plain", json.replace('\'', '"').getBytes(UTF_8));
  }

  private static void awaitPower(String system, String unit, double mw) {
    API.await(
        "/systems/" + system + "/schedule",
        json -> Math.abs(json.at("/intervals/0/powerMw/" + unit).asDouble() - mw) < 1e-3);
  }

  private static List<String> orders(JsonNode setpoints) {
    return setpoints
        .valueStream()
        .map(
            each ->
                each.get("unit").asText()
                    + " "
                    + Math.round(each.get("powerMw").asDouble())
                    + " from "
                    + each.get("from").asText().substring(11, 16))
        .toList();
  }

  private static JsonNode nextSchedule(Iterator<String> lines) {
    assertThat(lines.next()).isEqualTo("event: schedule");
    return JsonTrees.parse(lines.next().substring("data: ".length()));
  }
}
