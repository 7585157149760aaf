package dev.rampline.dispatch.units.chp;

import dev.rampline.model.quantities.SeriesDraft;
import dev.rampline.model.Series;
import org.junit.jupiter.api.Test;
import dev.rampline.model.Case;
import java.util.List;
import dev.rampline.model.Interval;
import dev.rampline.model.Chp;
import dev.rampline.model.quantities.Input;
import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.dispatch.RandomFleet;
class InnerCornerTest {
  /** Overloaded fleets push a unit to the corner where its region's two pieces meet. */
  @Test
  void heatIsNotShedWhileAUnitCouldMakeMoreAtTheSamePower() {
    int shedding = 0;
    for (int seed : new int[] {3, 18, 66, 99, 131}) {
      Case fleet = new RandomFleet(seed, 6, 6, 60).system;
      Series series = Problem.of(fleet).series();
      List<Double> load = series.load().stream().map(mw -> 1.6 * mw).toList();
      Case system = fleet.withSeries(new SeriesDraft(series).put(Input.LOAD, load).build());

      for (Interval interval : new Dispatcher().solve(system).intervals()) {
        for (Chp unit : interval.unservedMwth() > 0 ? system.chp() : List.<Chp>of()) {
          double mw = interval.powerMw().get(unit.id());
          assertThat(interval.heatMwth().get(unit.id()))
              .as("seed %d, %s", seed, unit.id())
              .isGreaterThan(mostHeatAt(unit, mw) - 0.05);
          shedding++;
        }
      }
    }
    assertThat(shedding).isPositive();
  }

  private static double mostHeatAt(Chp unit, double mw) {
    return ConvexPieces.of(unit.region()).stream()
        .mapToDouble(piece -> piece.between(mw - 1e-5, mw + 1e-5).rangeOfV().max())
        .max()
        .orElseThrow();
  }
}
