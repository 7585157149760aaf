package dev.rampline.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.app.study.Sample.Trial;
import dev.rampline.app.study.functions.TestFunction;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class CecEntrantTest {
  private static final TestFunction BOWL =
      new TestFunction("bowl", x -> 1e-12 + x[0] * x[0] + x[1] * x[1], 2, -100, 100, 0, false);

  @Test
  void aTrialUsesNearlyAllItsEvaluationsAndNeverMore() {
    for (CecEntrant entrant : List.of(CecEntrant.CODTBO, CecEntrant.SHADE)) {
      for (long seed = 1; seed <= 5; seed++) {
        Trial trial = entrant.trial(BOWL, 10, 3003, seed);

        assertThat(trial.totalEvaluations()).isBetween(2850.0, 3003.0);
        assertThat(trial.convergence())
            .hasSize(100)
            .isSortedAccordingTo(Comparator.reverseOrder())
            .endsWith(trial.objective());
      }
    }
  }

  @Test
  void aTinyErrorCountsAsNone() {
    assertThat(CecEntrant.SHADE.trial(BOWL, 10, 3000, 1).objective()).isZero();
  }
}
