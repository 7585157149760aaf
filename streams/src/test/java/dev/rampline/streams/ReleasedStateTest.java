package dev.rampline.streams;

import static dev.rampline.streams.ReleasedScript.JSON;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Interval;
import dev.rampline.model.Schedule;
import dev.rampline.model.ScheduleJson;
import dev.rampline.model.Solver;
import dev.rampline.schemas.SystemDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Today's topology takes over each release's store and the records it had in flight, and must go on
 * as that release would have. Nothing here knows how the bytes are laid out.
 */
class ReleasedStateTest {
  private static final double TOLERANCE = 1e-9;

  @TempDir Path folder;

  /** What a solver is handed, which is where carried state shows. */
  record Question(
      Case system,
      List<Integer> cycleEnds,
      Map<String, Double> deratedMw,
      List<Interval> warmStart,
      boolean prorated) {}

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src", "test", "resources", "releases"))) {
      return folders.sorted().toList();
    }
  }

  static List<Arguments> sequels() throws IOException {
    List<Arguments> sequels = new ArrayList<>();
    for (Path release : releases()) {
      ReleasedScript.of(release)
          .sequels()
          .forEach(name -> sequels.add(Arguments.of(release, name)));
    }
    return sequels;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void storesAreWhereTheReleaseLeftThem(Path release) throws IOException {
    assertThat(ReleasedRecorder.storeNames())
        .containsAll(Files.readAllLines(release.resolve("store-names.txt")));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void definitionsComeBackWithEveryField(Path release) throws IOException {
    List<SystemDefinition> restored = new ArrayList<>();
    try (Bench bench =
        upgraded(
            release,
            topology ->
                topology.withSolvers(
                    definition -> {
                      restored.add(definition);
                      return new Dispatcher();
                    }))) {
      ReleasedScript.settle(bench);

      assertThat(restored).hasSameElementsAs(ReleasedScript.of(release).definitions());
      assertThat(ReleasedRecorder.published(bench)).as("published again").isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("sequels")
  void theRunGoesOnAsItWouldHave(Path release, String sequel) throws IOException {
    goesOnAsRecorded(release, sequel, bench -> {});
  }

  /** The store then holds old and new values side by side. */
  @ParameterizedTest
  @MethodSource("sequels")
  void furtherRestartsChangeNothing(Path release, String sequel) throws IOException {
    goesOnAsRecorded(release, sequel, Bench::restart);
  }

  @ParameterizedTest
  @MethodSource("sequels")
  void todaysSolversPublishTheSameRounds(Path release, String sequel) throws IOException {
    try (Bench bench = upgraded(release, UnaryOperator.identity())) {
      List<String> published = play(release, sequel, bench, unchanged -> {});

      assertThat(bySystem(published)).isEqualTo(bySystem(recorded(release, sequel)));
    }
  }

  /** The solver repeats the release's answers, so a better one changes no later question. */
  private void goesOnAsRecorded(Path release, String sequel, Consumer<Bench> afterEachStep)
      throws IOException {
    Map<String, List<Question>> expected = new HashMap<>();
    Map<String, Queue<Schedule>> answers = new HashMap<>();
    for (JsonNode solve : events(release, sequel, "solve")) {
      String system = solve.get("system").asText();
      expected.computeIfAbsent(system, id -> new ArrayList<>()).add(question(solve));
      answers.computeIfAbsent(system, id -> new ArrayDeque<>()).add(schedule(solve.get("answer")));
    }
    Map<String, List<Question>> asked = new HashMap<>();
    try (Bench bench =
        upgraded(
            release,
            topology ->
                topology.withSolvers(
                    definition -> repeating(definition.getSystem(), answers, asked)))) {
      List<String> published = play(release, sequel, bench, afterEachStep);

      assertThat(expected).isNotEmpty();
      expected.forEach((system, questions) -> excuseProration(questions, asked.get(system)));
      assertThat(asked)
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < TOLERANCE, Double.class)
          .isEqualTo(expected);
      assertThat(bySystem(published)).isEqualTo(bySystem(recorded(release, sequel)));
    }
  }

  /**
   * Release 0.1.0 revised a running interval as if none of it had passed. There the units now start
   * from where they stand, and only the rest of the question must be the same.
   */
  private static void excuseProration(List<Question> expected, List<Question> asked) {
    for (int k = 0; k < Math.min(expected.size(), asked.size()); k++) {
      Question old = expected.get(k);
      if (asked.get(k).prorated()) {
        Case system = asked.get(k).system().withSeries(old.system().series());
        expected.set(
            k, new Question(system, old.cycleEnds(), old.deratedMw(), old.warmStart(), true));
      }
    }
  }

  private static Solver repeating(
      String system, Map<String, Queue<Schedule>> answers, Map<String, List<Question>> asked) {
    return (problem, options) -> {
      asked
          .computeIfAbsent(system, id -> new ArrayList<>())
          .add(
              new Question(
                  problem.system(),
                  problem.cycleEnds(),
                  problem.deratedMw(),
                  options.warmStart(),
                  problem.firstShare() < 1));
      return answers.get(system).remove();
    };
  }

  private Bench upgraded(Path release, UnaryOperator<DispatchTopology> adjustment)
      throws IOException {
    Map<String, byte[]> store = new HashMap<>();
    for (String line : Files.readAllLines(release.resolve("store.txt"))) {
      int gap = line.lastIndexOf(' ');
      store.put(
          JSON.readTree(line.substring(0, gap)).asText(),
          Base64.getDecoder().decode(line.substring(gap + 1)));
    }
    Bench bench = new Bench(folder.resolve("state"), Map.of(), adjustment);
    ReleasedScript.waitUntil(ReleasedScript.of(release).upgradeTime(), bench);
    bench.restart(store);
    return bench;
  }

  /** Returns what was published. */
  private static List<String> play(
      Path release, String sequel, Bench bench, Consumer<Bench> afterEachStep) throws IOException {
    Iterator<JsonNode> envelopes = events(release, sequel, "envelope").iterator();
    List<String> published = new ArrayList<>();
    for (JsonNode step : ReleasedScript.of(release).sequel(sequel)) {
      if (step.has("inFlight")) {
        JsonNode envelope = envelopes.next();
        byte[] bytes = Base64.getDecoder().decode(envelope.get("value").asText());
        bench.pipe(
            envelope.get("topic").asText(),
            new TestRecord<>(envelope.get("key").asText(), bytes, bench.now()));
        ReleasedScript.settle(bench);
      } else {
        ReleasedScript.play(step, bench);
      }
      published.addAll(ReleasedRecorder.published(bench));
      afterEachStep.accept(bench);
    }
    return published;
  }

  private static List<String> recorded(Path release, String sequel) throws IOException {
    return events(release, sequel, "published").stream()
        .map(event -> event.get("what").asText())
        .toList();
  }

  /** Only within a system is the order promised. */
  private static Map<String, List<String>> bySystem(List<String> published) {
    return published.stream().collect(groupingBy(line -> line.substring(0, line.indexOf(':'))));
  }

  private static List<JsonNode> events(Path release, String sequel, String kind)
      throws IOException {
    List<JsonNode> events = new ArrayList<>();
    for (String line : Files.readAllLines(release.resolve(sequel + ".jsonl"))) {
      events.add(JSON.readTree(line));
    }
    return events.stream().filter(event -> event.get("event").asText().equals(kind)).toList();
  }

  private Question question(JsonNode solve) throws IOException {
    JsonNode warmStart = solve.get("warmStart");
    return new Question(
        CaseJson.parse(solve.get("case").toString()),
        JSON.convertValue(solve.get("cycleEnds"), new TypeReference<List<Integer>>() {}),
        JSON.convertValue(solve.get("deratedMw"), new TypeReference<Map<String, Double>>() {}),
        warmStart.has("intervals") ? schedule(warmStart).intervals() : List.of(),
        false);
  }

  private Schedule schedule(JsonNode json) throws IOException {
    return ScheduleJson.read(Files.writeString(folder.resolve("schedule.json"), json.toString()));
  }
}
