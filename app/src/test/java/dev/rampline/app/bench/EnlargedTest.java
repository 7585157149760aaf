package dev.rampline.app.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.app.testing.Site;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Series;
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

  @Test
  void copiesKeepTheirCommitmentAndForecastsAndShareTheNeedForReserve() {
    Case island = BuiltInCases.named("island");
    Case copies = Enlarged.units(island, 2);
    Case days = Enlarged.horizon(Enlarged.units(BuiltInCases.named("uc10"), 2), 3);

    assertThat(copies.thermal().get(5).commitment())
        .isEqualTo(island.thermal().get(0).commitment());
    assertThat(copies.reserve()).isEqualTo(island.reserve());
    assertThat(copies.series().values(Series.Kind.GENERATION, "sun/1"))
        .isEqualTo(island.series().values(Series.Kind.GENERATION, "sun"));
    assertThat(days.series().reserve()).hasSize(72).startsWith(140.0, 150.0);
  }

  @Test
  void copiesTradeAtTheSamePricesAndShareALargerBudget() {
    Case copies = Enlarged.units(Site.CASE, 3);

    assertThat(objective(copies)).isCloseTo(3 * objective(Site.CASE), withinPercentage(1e-3));
    assertThat(copies.budgets().get(0).units()).containsExactly("engine/0", "engine/1", "engine/2");
    assertThat(Enlarged.horizon(Site.CASE, 2).budgets().get(0).max()).isEqualTo(30);
  }

  private static double objective(Case system) {
    return new Dispatcher().solve(system).objective();
  }
}
