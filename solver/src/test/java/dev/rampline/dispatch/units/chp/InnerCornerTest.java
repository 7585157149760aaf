package dev.rampline.dispatch.units.chp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.dispatch.RandomFleet;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Series;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import java.util.List;
import org.junit.jupiter.api.Test;

class InnerCornerTest {
  /** Overloaded fleets push a unit to the corner where its region's two pieces meet. */
  @Test
  void heatIsNotShedWhileAUnitCouldMakeMoreAtTheSamePower() {
    for (int seed : new int[] {3, 99, 131}) {
      Case fleet = new RandomFleet(seed, 6, 6, 60).system;
      Series series = Problem.of(fleet).series();
      List<Double> load = series.load().stream().map(mw -> 1.6 * mw).toList();
      Case system = fleet.withSeries(new SeriesDraft(series).put(Input.LOAD, load).build());

      assertThat(new Dispatcher().solve(system).intervals())
          .as("seed %d", seed)
          .anyMatch(interval -> interval.unservedMw() > 0)
          .allMatch(interval -> interval.unservedMwth() == 0);
    }
  }
}
