package dev.rampline.app.command.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.Run;
import dev.rampline.app.command.Exit;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  @Test
  void aNamedCaseGetsOneRowWithItsObjectiveAndGap() {
    Run run = Run.of("bench", "chp7");

    assertThat(run.exit()).isZero();
    assertThat(run.out().lines())
        .hasSize(2)
        .last()
        .asString()
        .matches("chp7 +7 +1 +[\\d.]+ +10094\\.20 +0\\.000 +\\d+");
  }

  @Test
  void anUnknownCaseIsRefusedBeforeAnythingIsMeasured() {
    Run run = Run.of("bench", "chp7", "deed11");

    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("did you mean deed10?").doesNotContain("measuring");
  }
}
