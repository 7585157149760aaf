package dev.rampline.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rampline.app.api.HttpApi;
import dev.rampline.app.embedded.DataFolder;
import dev.rampline.app.embedded.EmbeddedCluster;
import dev.rampline.app.embedded.Ports;
import dev.rampline.app.kafka.ClusterCheck;
import dev.rampline.app.kafka.Connection;
import dev.rampline.app.kafka.Lifetime;
import dev.rampline.app.kafka.Systems;
import dev.rampline.app.kafka.TopicReader;
import dev.rampline.app.service.DispatchRunner;
import dev.rampline.app.service.WebServer;
import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.Forecast;
import dev.rampline.schemas.Schedule;
import dev.rampline.schemas.SystemDefinition;
import dev.rampline.streams.Topic;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Measures the HTTP API beside Kafka's own clients, on a system of 73 units. Not API. */
public final class HttpBenchmark {
  private static final String SYSTEM = "web";
  private static final int UNITS = 73;
  private static final int HOURS = 24;
  private static final int WARM_UP_ROUNDS = 60;
  private static final int ROUNDS = 200;
  private static final Instant FIRST_HOUR = Instant.parse("2024-01-01T00:00:00Z");
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

  private final String token = UUID.randomUUID().toString();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<String, DescriptiveStatistics> millis = new LinkedHashMap<>();
  private final Connection connection;
  private final Producer<String, Forecast> loads;
  private final TopicReader<Schedule> schedules;
  private final String systemUrl;
  private int hour;

  private interface Step {
    void run() throws IOException, InterruptedException;
  }

  private HttpBenchmark(Lifetime lifetime) {
    DataFolder folder = lifetime.open(DataFolder::temporary);
    connection = lifetime.open(() -> new EmbeddedCluster(folder, 0, 0)).connection();
    lifetime.open(() -> new DispatchRunner(connection, folder, 4, UnaryOperator.identity()));
    HttpApi api =
        lifetime.open(() -> new HttpApi(connection, Ports.LOOPBACK, token, InstantSource.system()));
    WebServer web = lifetime.open(() -> new WebServer(Ports.LOOPBACK, 0, List.of(api::addRoutes)));
    systemUrl = web.url() + "/api/systems/" + SYSTEM;
    loads = lifetime.open(() -> connection.producer(Forecast.class));
    schedules =
        new TopicReader<>(connection, connection.names().of(Topic.SCHEDULES), Schedule.class);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (Lifetime lifetime = new Lifetime()) {
      new HttpBenchmark(lifetime).print(new PrintWriter(System.out, true, UTF_8));
    }
  }

  private void print(PrintWriter out) throws IOException, InterruptedException {
    try (schedules) {
      new Systems(connection).put(List.of(definition()));
      for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
        measureRound();
      }
    }
    out.printf("%nOver HTTP, %d units and %d intervals, in ms%n", UNITS, HOURS);
    out.printf("%-36s %8s %8s%n", ROUNDS + " rounds", "median", "p99");
    millis.forEach(
        (label, times) ->
            out.printf(
                Locale.ROOT,
                "%-36s %8.1f %8.1f%n",
                label,
                times.getPercentile(50),
                times.getPercentile(99)));
  }

  /** The two ways in take turns, so that a busy moment slows both alike. */
  private void measureRound() throws IOException, InterruptedException {
    time("forecast to schedule, by a producer", this::produceLoad);
    time("forecast to schedule, by POST", this::postLoad);
    awaitShown();
    time("GET of a new schedule", () -> get("/schedule"));
    time("GET of the same again", () -> get("/schedule"));
    time("GET of the setpoints", () -> get("/setpoints"));
  }

  private void time(String label, Step step) throws IOException, InterruptedException {
    long began = System.nanoTime();
    step.run();
    double taken = (System.nanoTime() - began) / 1e6;
    millis.computeIfAbsent(label, first -> new DescriptiveStatistics(ROUNDS)).addValue(taken);
  }

  private void produceLoad() {
    Forecast load =
        Forecast.newBuilder().setSystem(SYSTEM).setStart(start(hour)).setValues(loadMw()).build();
    ClusterCheck.await(
        loads.send(new ProducerRecord<>(connection.names().of(Topic.LOAD), SYSTEM, load)));
    awaitSchedule();
  }

  private void postLoad() throws IOException, InterruptedException {
    String load = "{\"start\": \"" + start(hour) + "\", \"values\": " + loadMw() + "}";
    send(
        request("/forecasts/load")
            .header("Authorization", "Bearer " + token)
            .POST(BodyPublishers.ofString(load)));
    awaitSchedule();
  }

  private void awaitSchedule() {
    if (schedules.poll(LONGEST_SILENCE).isEmpty()) {
      throw new IllegalStateException("a schedule never came");
    }
    hour++;
  }

  /** Until the API has the last schedule, but has yet to write it as JSON. */
  private void awaitShown() throws IOException, InterruptedException {
    String shown = "\"start\":\"" + start(hour - 1) + '"';
    Instant giveUp = Instant.now().plus(LONGEST_SILENCE);
    while (!get("").contains(shown)) {
      if (Instant.now().isAfter(giveUp)) {
        throw new IllegalStateException("the API never showed a schedule");
      }
    }
  }

  private String get(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(systemUrl + path)).timeout(LONGEST_SILENCE);
  }

  private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> answer = client.send(request.build(), BodyHandlers.ofString());
    if (answer.statusCode() / 100 != 2) {
      throw new IllegalStateException(answer.uri() + " answered " + answer.body());
    }
    return answer.body();
  }

  /** A daily swing between 40% and 80% of what the fleet can give. */
  private List<Double> loadMw() {
    return IntStream.range(hour, hour + HOURS)
        .mapToObj(h -> UNITS * (60 + 20 * Math.sin(2 * Math.PI * h / HOURS)))
        .toList();
  }

  private static Instant start(int hour) {
    return FIRST_HOUR.plus(Duration.ofHours(hour));
  }

  /** Convex, so that the solve is quick, and no output is a round number that is short to write. */
  private static SystemDefinition definition() {
    CaseBuilder fleet = Case.builder(SYSTEM).series(Series.ofLoad(UNITS * 60));
    for (int unit = 0; unit < UNITS; unit++) {
      fleet.add(Thermal.of("G" + unit, 0, 100, new Quadratic(0, 20 + unit / 10.0, 0.2)));
    }
    return SystemDefinition.newBuilder()
        .setSystem(SYSTEM)
        .setCaseJson(CaseJson.write(fleet.build()))
        .setClock(Clock.EVENT)
        .build();
  }
}
