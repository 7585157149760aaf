package dev.rampline.app.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Weights;
import org.junit.jupiter.api.Test;

class EnlargedTest {
  @Test
  void threeCopiesOfAConvexFleetWithLossesCostThreeTimesAsMuch() {
    Case one = BuiltInCases.named("eed10").withObjective(Weights.of(0, 1));

    assertThat(objective(Enlarged.units(one, 3)))
        .isCloseTo(3 * objective(one), withinPercentage(1e-5));
    assertThat(objective(Enlarged.horizon(one, 3)))
        .isCloseTo(3 * objective(one), withinPercentage(1e-5));
  }

  @Test
  void eachCopyOfACascadeKeepsItsOwnRiver() {
    Case copies = Enlarged.units(BuiltInCases.named("hts"), 2);

    assertThat(copies.hydro())
        .filteredOn(plant -> plant.id().equals("H1/1"))
        .singleElement()
        .satisfies(plant -> assertThat(plant.downstream()).isEqualTo("H3/1"));
  }

  private static double objective(Case system) {
    return new Dispatcher().solve(system).objective();
  }
}
