package dev.rampline.app.command.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.app.pglib.PglibImportTest;
import dev.rampline.model.ScheduleJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final String PAIR =
      """
      function mpc = pair
      mpc.baseMVA = 100;
      mpc.bus = [1 3 0 0 0 0 1 1 0 110 1 1.1 0.9; 2 1 50 10 0 0 1 1 0 110 1 1.1 0.9];
      mpc.gen = [1 0 0 50 -50 1 100 1 80 0];
      mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 1 -30 30];
      mpc.gencost = [2 0 0 2 20 0];
      """;

  @TempDir Path folder;

  @Test
  void anImportedFileCanBeSolvedAndChecked() throws IOException {
    Run imported = Run.of("import", write("pair.m", PAIR));
    String system = write("pair.json", imported.out());
    String schedule = write("schedule.json", Run.of("solve", system, "--json").out());

    assertThat(imported.err().strip())
        .isEqualTo("warning: dropped angle difference limits: branch 1");
    assertThat(ScheduleJson.read(Path.of(schedule)).cost()).isEqualTo(1000);
    assertThat(Run.of("check", system, schedule).exit()).isEqualTo(Exit.DONE);
  }

  @Test
  void anIslandLeftByAnOpenBranchIsBadInput() throws IOException {
    Run run = Run.of("import", write("open.m", PAIR.replace("1 -30", "0 -30")));

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("open.m: an island", "to bus 2");
  }

  @Test
  void aPglibFileIsKnownByItsContentAndSolvedByItsRules() throws IOException {
    Run imported = Run.of("import", write("two.m", "\uFEFF\n" + PglibImportTest.TWO_UNITS));
    Run solved = Run.of("solve", write("two.json", imported.out()), "--json");

    assertThat(imported.err()).isEmpty();
    // Base gives 55, 100 and 70 MW, and the peaker 20 MW after a cold start.
    assertThat(ScheduleJson.read(Path.of(write("plan.json", solved.out()))).cost())
        .isCloseTo(550 + 1000 + 700 + 900 + 70, within(1e-3));
  }

  @Test
  void otherJsonIsRefusedInOneLine() throws IOException {
    Run run = Run.of("import", write("mine.json", Run.of("cases", "chp7").out()));

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).hasLineCount(1).contains("mine.json: is a Rampline case already");
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
