package dev.rampline.app.command.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParetoCommandTest {
  @Test
  void printsAndWritesTheFrontWithOneCompromise(@TempDir Path out) throws IOException {
    Run run = Run.of("pareto", "eed10", "--points=5", "--out=" + out);

    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("111,497.63", "3,932.24").containsOnlyOnce("best compromise");
    assertThat(Files.readAllLines(out.resolve("pareto-eed10.csv"))).hasSize(6);
    assertThat(out.resolve("pareto-eed10.svg")).content().contains("emission, lb");
  }

  @Test
  void aCaseThatCannotBeServedEndsWithAShortfall(@TempDir Path out) throws IOException {
    Path file = out.resolve("overloaded.json");
    Files.writeString(
        file, CaseJson.write(BuiltInCases.named("eed10").withSeries(Series.ofLoad(3000))));

    Run run = Run.of("pareto", file.toString(), "--algorithm=jaya", "--points=3", "--out=" + out);

    assertThat(run.exit()).isEqualTo(Exit.SHORTFALL);
    assertThat(run.out()).contains("infeasible").doesNotContain("best compromise");
    assertThat(run.err()).contains("unserved");
  }

  @Test
  void tooFewPointsAreBadInput(@TempDir Path out) {
    Run run = Run.of("pareto", "eed10", "--points=2", "--out=" + out);

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("points (2) must be from 3 to 1001");
  }
}
