package dev.rampline.dispatch.commitment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.commitment.fleet.Guide;
import dev.rampline.dispatch.commitment.pricing.PriorityList;
import dev.rampline.dispatch.context.Premises;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.dispatch.support.Runs;
import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Thermal;
import java.util.List;
import org.junit.jupiter.api.Test;

class PriorityListTest {
  private static Thermal unit(String id, double perMwh, double minUpHours) {
    return Thermal.of(id, 10, 100, new Quadratic(0, perMwh, 0))
        .withCommitment(Commitment.FREE.withMinUpHours(minUpHours));
  }

  @Test
  void takesTheCheapestUnitsThatCoverTheLoadAndKeepsTheirMinimumTimes() {
    Case system =
        Case.builder("list")
            .add(unit("dear", 90, 1), unit("cheap", 20, 1), unit("middle", 50, 2))
            .series(Series.ofLoad(50, 50, 50, 250, 50, 50))
            .build();
    Effort effort = new Effort(SolveOptions.DEFAULT, System.nanoTime());

    Runs[] runs =
        PriorityList.of(
            Guide.of(Problem.of(system), Premises.NONE, List.copyOf(system.thermal()), effort));

    assertThat(runs[0]).isEqualTo(Runs.where(6, t -> t == 3));
    assertThat(runs[1]).isEqualTo(Runs.where(6, t -> true));
    assertThat(runs[2].isOn(3)).isTrue();
    assertThat(runs[2].stop(0) - runs[2].start(0)).isEqualTo(2);
  }
}
