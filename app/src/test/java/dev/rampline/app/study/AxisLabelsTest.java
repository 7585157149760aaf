package dev.rampline.app.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Weights;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisLabelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eed10 | cost=1 | cost, $/h",
        "eed10 | loss=1 | loss, MW",
        "eed10 | cost=2 | objective, weighted sum",
        "hts | emission=1 | emission, lb in 24 h",
        "hts | cost=1,emission=2 | objective, $ in 24 h"
      })
  void anObjectivesUnitFollowsFromItsWeightsAndTheCasesLength(
      String system, String weights, String label) {
    assertThat(
            AxisLabels.objective(BuiltInCases.named(system).withObjective(Weights.parse(weights))))
        .isEqualTo(label);
  }
}
