package dev.rampline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  private static final String CHAIN =
      """
      {"format": 1, "name": "chain",
       "thermal": [{"id": "A", "bus": 1, "minMw": 0, "maxMw": 99, "minMvar": -50, "maxMvar": 50,
                    "cost": {"linear": 10}}],
       "network": {"baseMva": 100, "slackBus": 1,
         "buses": [{"id": 1, "minVoltage": 1, "maxVoltage": 1},
                   {"id": 2, "minVoltage": 0.9, "maxVoltage": 1.1},
                   {"id": 3, "loadMw": 40, "minVoltage": 0.95, "maxVoltage": 1.05}],
         "branches": [{"id": "a", "from": 1, "to": 2, "r": 0, "x": 0.1, "tapRange": [0.9, 1.1]},
                      {"id": "b", "from": 2, "to": 3, "r": 0.01, "x": 0.2, "ratingMva": 80}],
         "compensators": [{"id": "C", "bus": 3, "minMvar": 0, "maxMvar": 5}]}}
      """;

  @Test
  void aNetworkSurvivesBeingWrittenAndRead() {
    Case system = CaseJson.parse(CHAIN);

    assertThat(CaseJson.parse(CaseJson.write(system))).isEqualTo(system);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "from": 1, "to": 2 | "from": 3, "to": 2 | an island: no branches join the slack bus 1 to buses 2, 3
          "slackBus": 1      | "slackBus": 9      | the slack bus 9 is not among the buses
          "slackBus": 1      | "slackBus": 2      | the slack bus 2 has no unit
          "slackBus": 1,     | ''                 | slackBus is missing
          "x": 0.1           | "x": 0             | branches a: zero impedance between buses 1 and 2
          "to": 3            | "to": 4            | branch b: unknown bus 4
          "to": 3            | "to": 2            | branches b: both ends are at bus 2
          "bus": 1           | "bus": 7           | unit A: unknown bus 7
          "bus": 3           | "bus": 7           | compensator C: unknown bus 7
          "id": 2            | "id": 1            | bus 1: duplicate id
          "id": "b"          | "id": "a"          | branch a: duplicate id
          "loadMw": 40       | "loadMw": 0        | the sum of loadMw (0) must be above 0
          0.95               | 1.06               | buses 3: minVoltage (1.06) is above maxVoltage (1.05)
          [0.9, 1.1]         | [1.1, 0.9]         | branches a: tapRange[0] (1.1) is above
          "ratingMva": 80    | "ratingMva": -1    | branches b: ratingMva (-1) must not be negative
          "minMvar": -50     | "minMvar": 60      | thermal A: minMvar (60) is above maxMvar (50)
          """)
  void aFaultIsNamed(String from, String to, String message) {
    assertThatThrownBy(() -> CaseJson.parse(CHAIN.replace(from, to)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
