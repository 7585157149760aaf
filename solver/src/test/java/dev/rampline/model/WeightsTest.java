package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightsTest {
  @Test
  void readsNamedWeightsAndSpellsThemBack() {
    Weights weights = Weights.parse("emission = 0.25, cost");

    assertThat(weights.asMap()).containsExactly(entry("cost", 1.0), entry("emission", 0.25));
    assertThat(weights).hasToString("cost=1,emission=0.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cost=1,cost=2 | given twice",
        "cost=NaN | no number",
        "cost=-1 | negative",
        "cost=0 | above 0",
        "emision=1 | did you mean \"emission\""
      })
  void refuses(String text, String fault) {
    assertThatThrownBy(() -> Weights.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void aCaseThatWeighsVoltagesWithoutANetworkOpensButIsNoProblemToSolve() {
    Case system = BuiltInCases.named("eed10").withObjective(Weights.parse("cost,lIndex"));

    assertThatThrownBy(() -> Problem.of(system))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("only in a case with a network");
  }
}
