package dev.rampline.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Weights;
import dev.rampline.schemas.Clock;
import dev.rampline.schemas.SystemDefinition;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DefinitionWeightsTest {
  private static final Case ONE_BUS = BuiltInCases.named("deed10");
  private static final String REFUSAL =
      "voltageDeviation and lIndex can be weighted only in a case with a network";

  private static SystemDefinition.Builder definition(Case system) {
    return Bench.definition(system, Clock.EVENT);
  }

  @Test
  void aVoltageWeightWithoutANetworkIsRejected() {
    for (String name : new String[] {"lIndex", "voltageDeviation"}) {
      SystemDefinition weighted = definition(ONE_BUS).setWeights(Map.of(name, 1.0)).build();

      assertThatThrownBy(() -> Definitions.check(weighted))
          .isInstanceOf(BadInputException.class)
          .hasMessage("weights: " + REFUSAL);
    }
  }

  @Test
  void theCasesOwnVoltageWeightIsRejectedUnlessTheDefinitionReplacesIt() {
    SystemDefinition.Builder own = definition(ONE_BUS.withObjective(Weights.parse("lIndex")));

    assertThatThrownBy(() -> Definitions.rounds(own.build(), Definitions::solver))
        .isInstanceOf(BadInputException.class)
        .hasMessage("caseJson: " + REFUSAL);
    assertThatCode(() -> Definitions.check(own.setWeights(Map.of("cost", 1.0)).build()))
        .doesNotThrowAnyException();
  }

  @Test
  void aNetworkMayWeighItsVoltages() {
    SystemDefinition weighted =
        definition(BuiltInCases.named("ieee57-day")).setWeights(Map.of("lIndex", 1.0)).build();

    assertThatCode(() -> Definitions.check(weighted)).doesNotThrowAnyException();
  }

  @Test
  void aSystemThatWasStoredWithSuchAWeightRunsOnWithoutIt() {
    SystemDefinition stored =
        definition(ONE_BUS).setWeights(Map.of("emission", 2.0, "lIndex", 1.0)).build();

    Case system = Definitions.storedRounds(stored, Definitions::solver).step().system();

    assertThat(system.objective()).isEqualTo(Weights.of(0, 2));
  }
}
