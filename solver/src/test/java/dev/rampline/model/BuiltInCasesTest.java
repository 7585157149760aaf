package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInCasesTest {
  static List<String> names() {
    return BuiltInCases.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachHasItsNameAndSourceAndSurvivesBeingWritten(String name) {
    Case system = BuiltInCases.named(name);

    assertThat(system.name()).isEqualTo(name);
    assertThat(system.source()).isNotBlank();
    assertThat(CaseJson.parse(CaseJson.write(system))).isEqualTo(system);
  }

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertThatThrownBy(() -> BuiltInCases.named("htws"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("did you mean");
  }
}
