package dev.rampline.dispatch;

import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Solver;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Input;
import dev.rampline.model.quantities.SeriesDraft;
import dev.rampline.rolling.Fleets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a limit, one more MWh costs more than one less saves, and many multipliers are optimal. */
class PricesOnLimitsTest {
  private static final Solver SOLVER = new Dispatcher();
  private static final Thermal CHEAP = thermal("cheap", 0, 100, 20);
  private static final Thermal DEAR = thermal("dear", 0, 100, 50);

  /** Far below the distance between two kinks of a fleet of round numbers. */
  private static final double NUDGE = 0.01;

  private static final double PRICE_TOLERANCE = 0.01;

  @ParameterizedTest
  @CsvSource({"0, 20", "100, 50", "200, 10000"})
  void atAUnitsLimitThePriceIsTheNextUnits(double loadMw, double price) {
    assertPrices(Series.ofLoad(loadMw, 50), List.of(CHEAP, DEAR), price, 20);
  }

  @Test
  void atARampLimitThePriceIsTheNextUnits() {
    assertPrices(Series.ofLoad(40, 70), List.of(CHEAP.withRamp(Ramp.of(30)), DEAR), 20, 50);
  }

  @Test
  void aStoreThatIsJustEmptiedCannotGiveTheNextMwh() {
    assertPrices(Series.ofLoad(110), List.of(CHEAP, DEAR, Fleets.battery(20, 0, 10, null, 1)), 50);
  }

  @Test
  void aStoreThatIsJustFilledCannotCarryTheNextMwh() {
    Storage store = new Storage("S", -50, 50, 10.0, 0, 0, null, 1, 1, 0, null);

    assertPrices(Series.ofLoad(50, 110), List.of(CHEAP, DEAR, store), 20, 50);
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void priceIsTheForwardDifferenceAndTheClearingPriceLiesBetweenTheTwo(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int length) {
    Case system = LinearFleet.convex(seed, length);
    double optimum = ExactDispatch.optimum(system);

    Schedule schedule = SOLVER.solve(system);

    for (int t = 0; t < length; t++) {
      Interval interval = schedule.intervals().get(t);
      double forward = slope(system, optimum, Input.LOAD, t, NUDGE);
      double backward = slope(system, optimum, Input.LOAD, t, -NUDGE);
      assertThat(interval.price()).as("price %d", t).isCloseTo(forward, within(PRICE_TOLERANCE));
      assertThat(interval.clearingPrice())
          .as("clearingPrice %d", t)
          .isBetween(backward - PRICE_TOLERANCE, forward + PRICE_TOLERANCE);
      if (!system.boilers().isEmpty()) {
        assertThat(interval.heatPrice())
            .as("heatPrice %d", t)
            .isCloseTo(
                slope(system, optimum, Input.HEAT_DEMAND, t, NUDGE), within(PRICE_TOLERANCE));
      }
    }
  }

  private static double slope(Case system, double optimum, Input demand, int t, double by) {
    List<Double> values = new ArrayList<>(demand.valuesIn(system.series(), null));
    values.set(t, values.get(t) + by);
    Series nudged = new SeriesDraft(system.series()).put(demand, values).build();
    return (ExactDispatch.optimum(system.withSeries(nudged)) - optimum) / by / system.hours();
  }

  private static void assertPrices(Series series, List<Unit> units, double... expected) {
    Schedule schedule = SOLVER.solve(Case.builder("limits").units(units).series(series).build());

    assertThat(schedule.intervals().stream().mapToDouble(Interval::price).toArray())
        .containsExactly(expected, within(PRICE_TOLERANCE));
  }
}
