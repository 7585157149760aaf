package dev.rampline.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.heuristics.Heuristic;
import dev.rampline.model.BadInputException;
import org.junit.jupiter.api.Test;

class SolversTest {
  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Solvers.named("ants"))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "unknown algorithm \"ants\"; the known ones are default, woa, owoa, gwo, jaya,"
                + " chaotic-jaya, cso, dtbo, odtbo, codtbo, shade, ga, pso, crow, abc, fpa, gpc");
  }

  @Test
  void whatIsNotGivenOfABudgetIsThePapers() {
    Heuristic swarm = (Heuristic) Solvers.named("cso", null, 10);

    assertThat(swarm.population()).isEqualTo(60);
    assertThat(swarm.iterations()).isEqualTo(10);
  }

  @Test
  void aBudgetMustBeInRangeAndBelongToAPopulationAlgorithm() {
    assertThatThrownBy(() -> Solvers.named("woa", 1, null))
        .isInstanceOf(BadInputException.class)
        .hasMessage("population (1) must be from 4 to 10000");
    assertThatThrownBy(() -> Solvers.named(Solvers.DEFAULT, null, 5))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("population and iterations need one of the algorithms woa");
  }
}
