package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** At a negative price a lossy store would gain by charging and discharging at once. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class NegativePricesTest {
  @Property(seed = "1", tries = 24)
  void oneStoreReachesTheExactOptimum(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int length) {
    assertExact(LinearFleet.glutted(seed, 1, length));
  }

  @Property(seed = "2", tries = 16)
  void severalStoresReachTheExactOptimumOfAShortHorizon(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 3) int stores,
      @ForAll @IntRange(min = 2, max = 4) int length) {
    assertExact(LinearFleet.glutted(seed, stores, length));
  }

  /** Charging 20 MW stores 10 MWh, which come back as 5 MW: 15 of the 40 MWh are not curtailed. */
  @Test
  void aFullStoreEmptiesItselfIntoAGlutToMakeRoomForMore() {
    Case system =
        Case.builder("glut")
            .add(LinearFleet.wind(30, 10))
            .add(new Storage("S", -20, 20, 10.0, 0, 10, null, 0.5, 0.5, 0, null))
            .series(Series.ofLoad(10, 10).with(Series.Kind.WIND_SPEED, "W", 10, 10))
            .build();

    assertThat(ExactDispatch.optimum(system)).isCloseTo(250, within(1e-6));
    assertExact(system);
  }

  static void assertExact(Case system) {
    double optimum = ExactDispatch.optimum(system);
    double tolerance = 1e-6 * Math.abs(optimum) + 0.01;

    Schedule schedule = new Dispatcher().solve(system);

    assertThat(schedule.objective()).isCloseTo(optimum, within(tolerance));
    // The evaluator drops a bound that the schedule disproves.
    assertThat(schedule.lowerBound()).isNotNull().isLessThanOrEqualTo(optimum + tolerance);
  }
}
