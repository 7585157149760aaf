package dev.rampline.app.command.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  @ParameterizedTest
  @CsvSource({
    "chp-woa, cases, 12, '10,094.209', significance.csv cases-table-1-chp7-cost.svg",
    "hydro-owoa, cases, 27, '43,988.000', additions.csv friedman.csv",
    "deed-jaya, cases, 28, '2,357,135.07', maps.csv populations.csv compromises.csv front-deed10.svg",
    "opf30-cso, cases, 16, 781.8890, prices.csv sweep-reserve.svg savings.csv mixes.svg rivals/ranking.csv",
    "opf57-codtbo, cases, 45, '30,863.978', additions.csv",
    "functions, functions, 58, 1.58e-86, f29-composite-6.svg"
  })
  void runsEveryCaseBesideItsPublishedFigure(
      String study, String table, int rows, String published, String files, @TempDir Path out)
      throws IOException {
    Run run = briefly(study, out);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains(published, "not the paper's").doesNotContain("NaN");
    assertThat(run.err()).contains("[##############################] " + 2 * rows + "/" + 2 * rows);
    assertThat(Files.readAllLines(out.resolve(table + ".csv"))).hasSize(1 + rows);
    assertThat(Files.readAllLines(out.resolve(table + "-trials.csv"))).hasSize(1 + 2 * rows);
    assertThat(files.split(" ", -1))
        .allSatisfy(file -> assertThat(out.resolve(file)).isNotEmptyFile());
  }

  @Test
  void aTrialIsTheSolveWithItsSeed(@TempDir Path out) throws IOException {
    briefly("chp-woa", out);
    List<String> second =
        List.of(Files.readAllLines(out.resolve("cases-trials.csv")).get(2).split(",", -1));

    Run solve =
        Run.of(
            "solve",
            "chp7",
            "--json",
            "--algorithm=woa",
            "--seed=2",
            "--population=4",
            "--iterations=2");

    assertThat(second).contains("woa", "2");
    assertThat(solve.out()).contains(second.get(second.size() - 3));
  }

  @Test
  void anUnknownOrMissingStudyListsTheKnownOnes() {
    for (Run run : List.of(Run.of("study", "whales"), Run.of("study"))) {
      assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err())
          .contains("chp-woa, hydro-owoa, deed-jaya, opf30-cso, opf57-codtbo, functions");
    }
  }

  @Test
  void badNumbersAreRefusedBeforeAnythingIsWritten(@TempDir Path parent) {
    Path out = parent.resolve("results");

    assertThat(Run.of("study", "chp-woa", "--trials=0", "--out=" + out).err())
        .isEqualToIgnoringNewLines("trials (0) must be from 1 to 1000");
    assertThat(Run.of("study", "chp-woa", "--population=2", "--out=" + out).err())
        .isEqualToIgnoringNewLines("population (2) must be from 4 to 10000");
    assertThat(out).doesNotExist();
  }

  private static Run briefly(String study, Path out) {
    return Run.of("study", study, "--trials=2", "--population=4", "--iterations=2", "--out=" + out);
  }
}
