package dev.rampline.streams;

import static dev.rampline.streams.ReleasedScript.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Interval;
import dev.rampline.model.Schedule;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.Solver;
import dev.rampline.model.Weights;
import dev.rampline.schemas.AvroSerdes;
import dev.rampline.schemas.Rejection;
import dev.rampline.schemas.SetpointKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.kafka.streams.TopologyDescription;
import org.apache.kafka.streams.test.TestRecord;

/**
 * Pins a release. Run it once, with that release's jars, on a folder that holds a {@link
 * ReleasedScript}. It adds {@code store.txt}, with a line for each key at the time of the upgrade,
 * {@code store-names.txt}, and for each sequel a {@code .jsonl} file of what the release did when
 * it was never stopped.
 */
public final class ReleasedRecorder {
  private static final String REPARTITION_TOPIC = "rampline-by-system-repartition";

  /** So small that a long forecast is cut into chunks. */
  private static final Map<String, ?> SMALL_RECORDS = Map.of("max.request.size", 10 << 10);

  private final List<ObjectNode> events = new ArrayList<>();

  private ReleasedRecorder() {}

  public static void main(String[] args) throws IOException {
    Path release = Path.of(args[0]);
    ReleasedScript script = ReleasedScript.of(release);
    List<String> store = List.of();
    for (String sequel : script.sequels()) {
      ReleasedRecorder recorder = new ReleasedRecorder();
      store = recorder.run(script, sequel);
      create(
          release.resolve(sequel + ".jsonl"),
          recorder.events.stream().map(JsonNode::toString).toList());
    }
    create(release.resolve("store.txt"), store);
    create(release.resolve("store-names.txt"), storeNames());
  }

  /** Kafka Streams finds a store's folder and changelog by its sub-topology and its name. */
  static List<String> storeNames() {
    Map<String, ?> settings = Map.of(AvroSerdes.SERDE_CLASS, OfflineSerde.class.getName());
    Set<String> names = new TreeSet<>();
    for (var part : new DispatchTopology(settings).build().describe().subtopologies()) {
      for (var node : part.nodes()) {
        if (node instanceof TopologyDescription.Processor processor) {
          processor.stores().forEach(store -> names.add(part.id() + " " + store));
        }
      }
    }
    return List.copyOf(names);
  }

  /** What has been published since the last call, less what depends on the solver or on wording. */
  static List<String> published(Bench bench) {
    List<String> lines = new ArrayList<>();
    for (var schedule : bench.schedules()) {
      lines.add(
          "%s: schedule of %s, revision %s, from %s"
              .formatted(
                  schedule.getSystem(),
                  schedule.getStart(),
                  schedule.getRevision(),
                  schedule.getFeeds().stream()
                      .map(feed -> feed.getFeed() + " " + feed.getIssuedAt())
                      .sorted()
                      .toList()));
    }
    for (var setpoint : bench.records(Topic.SETPOINTS)) {
      if (setpoint.value() == null && setpoint.key() instanceof SetpointKey key) {
        lines.add(key.getSystem() + ": withdrawn " + key.getUnit());
      }
    }
    bench.rejections().forEach(rejection -> lines.add(describe(rejection)));
    return lines;
  }

  /** A rejection with a payload was worded before the upgrade, so its reason must not change. */
  private static String describe(Rejection rejection) {
    ByteBuffer payload = rejection.getPayload();
    return "%s: rejected %s-%s at %s%s"
        .formatted(
            rejection.getSystem(),
            rejection.getTopic(),
            rejection.getPartition(),
            rejection.getOffset(),
            payload == null
                ? ""
                : ", "
                    + StandardCharsets.ISO_8859_1.decode(payload)
                    + ": "
                    + rejection.getReason());
  }

  /** Returns the store as it was at the time of the upgrade. */
  private List<String> run(ReleasedScript script, String sequel) throws IOException {
    try (Bench bench =
        new Bench(
            Files.createTempDirectory("rampline-"),
            SMALL_RECORDS,
            topology -> topology.withSolvers(definition -> solver(definition.getSystem())))) {
      script.before().forEach(step -> ReleasedScript.play(step, bench));
      ReleasedScript.waitUntil(script.upgradeTime(), bench);
      List<String> store = new ArrayList<>();
      new TreeMap<>(bench.stored())
          .forEach((key, value) -> store.add(JSON.valueToTree(key) + " " + base64(value)));
      published(bench).forEach(System.out::println);
      bench.internalRecords(REPARTITION_TOPIC);
      events.clear();
      for (JsonNode step : script.sequel(sequel)) {
        ReleasedScript.play(step, bench);
        for (TestRecord<String, byte[]> record : bench.internalRecords(REPARTITION_TOPIC)) {
          if (step.has("inFlight")) {
            event("envelope")
                .put("topic", REPARTITION_TOPIC)
                .put("key", record.key())
                .put("value", base64(record.value()));
          }
        }
        published(bench).forEach(line -> event("published").put("what", line));
      }
      return store;
    }
  }

  private Solver solver(String system) {
    return (problem, options) -> {
      Schedule answer = new Dispatcher().solve(problem, options);
      event("solve")
          .put("system", system)
          .putPOJO("cycleEnds", problem.cycleEnds())
          .putPOJO("deratedMw", new TreeMap<>(problem.deratedMw()))
          .putPOJO("case", tree(CaseJson.write(problem.system())))
          .putPOJO("warmStart", tree(asSchedule(options.warmStart())))
          .putPOJO("answer", tree(ScheduleJson.write(answer.withSolveMillis(0))));
      return answer;
    };
  }

  private ObjectNode event(String kind) {
    ObjectNode event = JSON.createObjectNode().put("event", kind);
    events.add(event);
    return event;
  }

  private static String asSchedule(List<Interval> plan) {
    return ScheduleJson.write(
        new Schedule(
            "",
            Schedule.Status.FEASIBLE,
            List.of(),
            List.of(),
            Weights.COST,
            0,
            0,
            0,
            null,
            0,
            plan));
  }

  private static JsonNode tree(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  private static void create(Path file, List<String> lines) throws IOException {
    Files.write(file, lines, StandardOpenOption.CREATE_NEW);
  }
}
