package dev.rampline.dispatch;

import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Solver;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.ValvePoint;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.RollingStep;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Among schedules of the same objective, the one that an operator would choose. */
class TiesTest {
  private static final Solver SOLVER = new Dispatcher();
  private static final Thermal PLANT = thermal("G", 0, 100, 30);
  private static final double SHED = 10_000;

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.9})
  void aBatteryServesLoadNowAndShedsLater(double efficiency) {
    Storage battery = Fleets.battery(20, 0, 30 / efficiency, null, efficiency);

    Schedule schedule = SOLVER.solve(system(Series.ofLoad(120, 120, 120), PLANT, battery));

    assertEach(schedule, Interval::unservedMw, 0, 10, 20);
    assertObjective(schedule, 300 * 30 + 30 * SHED);
  }

  @Test
  void aReservoirServesLoadNowAndShedsLater() {
    Hydro dam = Fleets.hydro("H", 30, null, null, 0);

    Schedule schedule = SOLVER.solve(system(Series.ofLoad(120, 120, 120), PLANT, dam));

    assertEach(schedule, Interval::unservedMw, 0, 10, 20);
    assertObjective(schedule, 300 * 30 + 30 * SHED);
  }

  @Test
  void aStoreDoesNotChargeWhileLoadIsShed() {
    Storage empty = Fleets.battery(20, 0, 0, null, 1);

    Schedule schedule = SOLVER.solve(system(Series.ofLoad(105, 130, 110), PLANT, empty));

    assertEach(schedule, TiesTest::storeMw, 0, 0, 0);
    assertObjective(schedule, 300 * 30 + 45 * SHED);
  }

  @Test
  void aTargetForcesChargingWhileLoadIsShedButAsLateAsItCan() {
    Storage due = Fleets.battery(20, 0, 0, 30.0, 1);

    Schedule schedule = SOLVER.solve(system(Series.ofLoad(110, 110, 110), PLANT, due));

    assertEach(schedule, TiesTest::storeMw, 0, -10, -20);
    assertObjective(schedule, 300 * 30 + 60 * SHED);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "0.9, false", "1, true", "0.9, true"})
  void freePowerIsStoredRatherThanCurtailed(double efficiency, boolean valvePoints) {
    Schedule schedule = SOLVER.solve(windy(efficiency, valvePoints));

    assertEach(schedule, TiesTest::storeMw, -20, -20, -20);
    assertObjective(schedule, 3 * 10 * 30);
  }

  /** The search holds such a store to directions at random, and the day costs nothing at all. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.9})
  void aHalfFullStoreFillsAtOnceBesideAnIdleValvePointUnit(double efficiency) {
    Schedule schedule =
        SOLVER.solve(
            system(
                Series.ofLoad(50, 50, 50, 50).with(Series.Kind.WIND_SPEED, "W", 10, 10, 10, 10),
                PLANT.withValvePoint(new ValvePoint(50, 0.1)),
                LinearFleet.wind(150, 0),
                new Storage("S", -30, 30, 40.0, 0, 20, null, efficiency, efficiency, 0, null)));

    assertEach(schedule, TiesTest::storeMw, -20 / efficiency, 0, 0, 0);
    assertObjective(schedule, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.9})
  void aRollingRunFillsItsStoreFromFreePowerAndKeepsItFull(double efficiency) {
    RollingStep step = RollingStep.of(windy(efficiency, false), SOLVER).withHorizonHours(3);
    PlantState state = PlantState.at(Fleets.DAY);

    for (int hour = 1; hour <= 8; hour++) {
      Plan plan = step.plan(state, Outlook.EMPTY);

      assertThat(Fleets.first(plan).storedMwh().get("S"))
          .as("after hour %d", hour)
          .isCloseTo(Math.min(100, 20 * efficiency * hour), within(1e-3));
      state = plan.next();
    }
  }

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void breakingTiesCostsNothing(@ForAll long seed) {
    Case system = LinearFleet.convex(seed, 6);

    assertObjective(SOLVER.solve(system), ExactDispatch.optimum(system));
  }

  /** In every hour 50 MW of wind is to spare, and what is stored is never needed. */
  private static Case windy(double efficiency, boolean valvePoints) {
    return system(
        Series.ofLoad(60, 60, 60).with(Series.Kind.WIND_SPEED, "W", 10, 10, 10),
        thermal("G", 10, 100, 30).withValvePoint(valvePoints ? new ValvePoint(50, 0.1) : null),
        LinearFleet.wind(100, 0),
        Fleets.battery(20, 0, 0, null, efficiency));
  }

  private static Case system(Series series, Unit... units) {
    return Case.builder("ties").unservedCost(SHED).add(units).series(series).build();
  }

  private static double storeMw(Interval interval) {
    return interval.powerMw().get("S");
  }

  private static void assertEach(
      Schedule schedule, ToDoubleFunction<Interval> figure, double... expected) {
    assertThat(schedule.intervals().stream().mapToDouble(figure).toArray())
        .containsExactly(expected, within(1e-3));
  }

  private static void assertObjective(Schedule schedule, double optimum) {
    assertThat(schedule.objective()).isCloseTo(optimum, within(1e-3 + 1e-7 * optimum));
  }
}
