package dev.rampline.dispatch;

import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.evaluation.ac.SmallGrids;
import dev.rampline.model.Case;
import dev.rampline.model.Generator;
import dev.rampline.model.Interval;
import dev.rampline.model.NetworkState;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Solver;
import dev.rampline.model.Unit;
import dev.rampline.model.Weights;
import dev.rampline.rolling.Fleets;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Other units of power, money or water change nothing but the units of the answer. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ScaleTest {
  private static final Solver SOLVER = new Dispatcher();
  static final List<Rescaling> SCALES =
      List.of(
          new Rescaling(1e-6, 1, 1),
          new Rescaling(1e3, 1, 1),
          new Rescaling(1, 1e6, 1),
          new Rescaling(1, 1, 1e8),
          new Rescaling(1e-6, 1e6, 1e8),
          new Rescaling(1e3, 1e6, 1e8),
          new Rescaling(3.7e-5, 16_321, 43_560),
          new Rescaling(617.3, 1.37, 2.9e7));

  @Property(seed = "1", tries = 32)
  void aFleetOfAnyKindsGetsTheSameSchedule(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 7) int scale) {
    assertSameButForUnits(fleet(seed), SCALES.get(scale));
  }

  static Case fleet(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new RandomFleet(
            seed, random.nextInt(2, 9), random.nextInt(1, 7), random.nextBoolean() ? 60 : 15)
        .system;
  }

  @ParameterizedTest
  @FieldSource("SCALES")
  void aNetworkGetsTheSameScheduleAndVoltages(Rescaling scale) {
    Case ring = SmallGrids.ring().withObjective(new Weights(1, 0, 30, 500, 0));
    NetworkState plain = SOLVER.solve(ring).intervals().get(0).network();

    NetworkState scaled = assertSameButForUnits(ring, scale).intervals().get(0).network();

    assertScaled("voltagePu", scaled.voltagePu(), 1, plain.voltagePu(), 1e-4);
    assertScaled("flowMva", scaled.flowMva(), scale.power(), plain.flowMva(), 0.01);
    assertScaled("nodalPrice", scaled.nodalPrice(), scale.money(), plain.nodalPrice(), 0.01);
    assertThat(scaled.bindingLimits()).isEqualTo(plain.bindingLimits());
  }

  @ParameterizedTest
  @FieldSource("SCALES")
  void limitsGiveWayByTheSameAmounts(Rescaling scale) {
    Case system =
        Case.builder("short")
            .add(thermal("G", 0, 100, 30))
            .add(Fleets.hydro("H", 50, 80.0, null, 0), Fleets.battery(10, 0, 0, 60.0, 0.9))
            .series(Series.ofLoad(60, 120).with(Series.Kind.INFLOW, "H", 4, 4))
            .build();

    List<Shortfall> shortfalls = SOLVER.solve(scale.of(system)).shortfalls();

    Map<String, Double> amounts =
        shortfalls.stream().collect(Collectors.toMap(Shortfall::what, Shortfall::amount));
    assertThat(shortfalls).hasSize(3).allMatch(shortfall -> shortfall.interval() == 2);
    assertThat(amounts.get("final volume below its target") / scale.volume())
        .isCloseTo(22, within(1e-3));
    assertThat(amounts.get("final charge below its target") / scale.power())
        .isCloseTo(42, within(1e-3));
    assertThat(amounts.get("unserved energy") / scale.power()).isCloseTo(30, within(1e-3));
  }

  @Test
  void aNumberWhoseDimensionIsUnknownIsNotPassedOver() {
    record Flywheel(String id, double inertia) {}

    assertThatThrownBy(() -> SCALES.get(0).record(new Flywheel("F", 3)))
        .hasMessageContaining("Flywheel.inertia");
  }

  private static Schedule assertSameButForUnits(Case system, Rescaling scale) {
    Schedule plain = SOLVER.solve(system);

    Schedule scaled = SOLVER.solve(scale.of(system));

    assertThat(scaled.status()).isEqualTo(plain.status());
    assertThat(scaled.objective() / scale.objective())
        .isCloseTo(plain.objective(), withinPercentage(1e-4));
    if (plain.lowerBound() == null) {
      assertThat(scaled.lowerBound()).isNull();
    } else {
      assertThat(scaled.lowerBound() / scale.objective())
          .isCloseTo(plain.lowerBound(), withinPercentage(1e-3));
    }
    for (int t = 0; t < plain.intervals().size(); t++) {
      Interval one = plain.intervals().get(t);
      Interval other = scaled.intervals().get(t);
      assertScaled("prices", prices(other), scale.money(), prices(one), 0.05);
      assertScaled("powerMw", fuelMw(system, other), scale.power(), fuelMw(system, one), 0.05);
      // Heat emits nothing, so only its cost decides who makes it.
      if (system.objective().cost() > 0) {
        assertScaled("heatMwth", other.heatMwth(), scale.power(), one.heatMwth(), 0.05);
      }
    }
    return scaled;
  }

  private static Map<String, Double> prices(Interval interval) {
    return Map.of(
        "price", interval.price(),
        "clearingPrice", interval.clearingPrice(),
        "heatPrice", interval.heatPrice() == null ? 0 : interval.heatPrice());
  }

  /** These units' costs are curved, which makes their outputs unique; those of others can tie. */
  private static Map<String, Double> fuelMw(Case system, Interval interval) {
    return system.units().stream()
        .filter(Generator.class::isInstance)
        .collect(Collectors.toMap(Unit::id, unit -> interval.powerMw().get(unit.id())));
  }

  private static <K> void assertScaled(
      String what, Map<K, Double> scaled, double factor, Map<K, Double> plain, double tolerance) {
    plain.forEach(
        (key, value) ->
            assertThat(scaled.get(key) / factor)
                .as("%s of %s", what, key)
                .isCloseTo(value, within(tolerance)));
  }
}
