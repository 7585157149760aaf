package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rampline.evaluation.Evaluator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases and schedules that each release wrote still open, and mean what they did. */
class ReleasedFilesTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final double TOLERANCE = 1e-6;

  static List<Arguments> files() throws IOException {
    List<Arguments> pairs = new ArrayList<>();
    for (Path release : list(Path.of("src", "test", "resources", "releases"))) {
      for (Path file : list(release.resolve("cases"))) {
        pairs.add(Arguments.of(file, release.resolve("schedules").resolve(file.getFileName())));
      }
    }
    return pairs;
  }

  @ParameterizedTest
  @MethodSource("files")
  void writingThemAgainLosesNoField(Path caseFile, Path scheduleFile) throws IOException {
    assertKept(caseFile, CaseJson.write(CaseJson.read(caseFile)));
    assertKept(scheduleFile, ScheduleJson.write(ScheduleJson.read(scheduleFile)));
  }

  @ParameterizedTest
  @MethodSource("files")
  void theEvaluatorFindsTheSameTotalsLevelsAndShortfalls(Path caseFile, Path scheduleFile) {
    Schedule released = ScheduleJson.read(scheduleFile);

    Schedule judged =
        Evaluator.certify(
            Problem.of(CaseJson.read(caseFile)),
            released.intervals(),
            released.lowerBound(),
            released.solveMillis());

    assertThat(judged)
        .usingRecursiveComparison()
        .ignoringFields("warnings")
        .withEqualsForType((a, b) -> Math.abs(a - b) < TOLERANCE, Double.class)
        .isEqualTo(released);
  }

  private static void assertKept(Path released, String written) throws IOException {
    assertKept(released + ": ", JSON.readTree(released.toFile()), JSON.readTree(written));
  }

  /** A later release may add fields. */
  private static void assertKept(String place, JsonNode released, JsonNode written) {
    assertThat(written.getNodeType()).as(place).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      released.forEachEntry(
          (name, value) -> assertKept(place + "/" + name, value, written.path(name)));
    } else if (released.isArray()) {
      assertThat(written).as(place).hasSameSizeAs(released);
      for (int index = 0; index < released.size(); index++) {
        assertKept(place + "/" + index, released.get(index), written.get(index));
      }
    } else if (released.isNumber()) {
      assertThat(written.asDouble()).as(place).isEqualTo(released.asDouble());
    } else {
      assertThat(written.asText()).as(place).isEqualTo(released.asText());
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
