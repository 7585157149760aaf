package dev.rampline.app.command.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.study.functions.InventedCecData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CecStudyCommandTest {
  @Test
  void setsErrorsAtBothDimensionsBesideThePublishedOnes(@TempDir Path data, @TempDir Path out)
      throws IOException {
    InventedCecData.write(data, 30);
    InventedCecData.write(data, 50);

    Run run =
        Run.of(
            "study",
            "cec2017",
            "--data=" + data,
            "--trials=1",
            "--population=4",
            "--iterations=2",
            "--out=" + out);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("not the paper's").doesNotContain("NaN");
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 120);
    assertThat(run.out().lines().filter(line -> line.contains("3.524e-08")))
        .singleElement()
        .asString()
        .startsWith("F1, 30D");
    assertThat(Files.readAllLines(out.resolve("errors.csv"))).hasSize(1 + 29 * 2 * 2);
    assertThat(Files.readAllLines(out.resolve("ranking.csv")))
        .hasSize(1 + 7)
        .anyMatch(row -> row.startsWith("LSHADE-SPACMA,0/0/29,"));
    assertThat(out.resolve("f30-50d.svg")).isNotEmptyFile();
  }

  @Test
  void withoutTheDataItSaysWhereToGetThemAndWritesNothing(@TempDir Path empty) {
    String out = "--out=" + empty.resolve("results");

    for (Run run :
        List.of(
            Run.of("study", "cec2017", out),
            Run.of("study", "cec2017", out, "--data=" + empty),
            Run.of("study", "cec2017", out, "--data=" + empty.resolve("absent")))) {
      assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
      assertThat(run.err()).hasLineCount(1).contains("input_data", "https://github.com/");
    }
    assertThat(empty).isEmptyDirectory();
  }

  @Test
  void anotherStudyRefusesTheSuitesFlags() {
    assertThat(Run.of("study", "chp-woa", "--paper-budget").err())
        .isEqualToIgnoringNewLines("--paper-budget is only for cec2017");
  }
}
