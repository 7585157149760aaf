package dev.rampline.heuristics.encoding;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.BadInputException;
import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KindEncodingTest {
  @Test
  void aKindThatTheAlgorithmsDoNotHandleIsRefusedByName() {
    Thermal unit = Thermal.of("G3", 0, 100, new Quadratic(0, 10, 0));
    Problem problem = Problem.of(Case.builder("one").add(unit).series(Series.ofLoad(50)).build());

    assertThatThrownBy(() -> KindEncoding.refused(Thermal.class).partOf(problem, unit, Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "thermal G3: the papers' algorithms do not handle this kind of unit; use the default solver");
  }

  @Test
  void commitmentAndReserveAreRefusedByName() {
    Thermal unit = Thermal.of("G3", 0, 100, new Quadratic(0, 10, 0));
    Case system = Case.builder("one").add(unit).series(Series.ofLoad(50)).build();
    Case committed =
        system.toBuilder().units(List.of(unit.withCommitment(Commitment.FREE))).build();

    assertThatThrownBy(() -> new Encoding(Problem.of(committed)))
        .hasMessageStartingWith("thermal G3: the papers' algorithms do not handle commitment");
    assertThatThrownBy(
            () -> new Encoding(Problem.of(system.withSeries(Series.ofLoad(50).withReserve(5)))))
        .hasMessageStartingWith("the papers' algorithms do not handle reserve");
  }
}
