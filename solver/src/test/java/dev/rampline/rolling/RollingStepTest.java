package dev.rampline.rolling;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.PAIR;
import static dev.rampline.rolling.Fleets.battery;
import static dev.rampline.rolling.Fleets.first;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.hydro;
import static dev.rampline.rolling.Fleets.mw;
import static dev.rampline.rolling.Fleets.repeated;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Distribution;
import dev.rampline.model.Emission;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Tariff;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.Wind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class RollingStepTest {
  @Test
  void rampsFromWhereTheLastIntervalLeftEachUnit() {
    Case system = PAIR.withSeries(Series.ofLoad(50, 150));
    List<Plan> plans = roll(step(system).withHorizonHours(1), DAY, 2);

    assertThat(plans)
        .extracting(plan -> mw(plan, "A"), plan -> mw(plan, "B"))
        .containsExactly(tuple(50.0, 0.0), tuple(70.0, 80.0));
  }

  @Test
  void rampsFromANegativeOutputAsFromAnyOther() {
    Thermal pump = Fleets.thermal("pump", -100, 0, 500).withRamp(Ramp.of(20).withInitialMw(0.0));
    Case system =
        PAIR.toBuilder()
            .units(List.of(Fleets.thermal("A", 0, 300, 10), pump))
            .series(Series.ofLoad(50, 50, 50))
            .build();

    assertThat(roll(step(system), DAY, 3))
        .extracting(plan -> mw(plan, "pump"))
        .containsExactly(-20.0, -40.0, -60.0);
  }

  @Test
  void scalesRampsWithTheInterval() {
    Case system =
        PAIR.toBuilder()
            .intervalMinutes(15)
            .update(
                Thermal.class,
                unit ->
                    unit.id().equals("A") ? unit.withRamp(Ramp.of(60).withInitialMw(50.0)) : unit)
            .build();

    assertThat(roll(step(system), DAY, 3))
        .extracting(plan -> mw(plan, "A"))
        .containsExactly(65.0, 80.0, 95.0);
  }

  @Test
  void costsAndEmitsTheSameOverAFlatDayAtAnyInterval() {
    Case hourly =
        PAIR.toBuilder()
            .units(List.of(thermal("A", 0, 200, 10).withEmission(new Emission(1, 0.5, 0, 0, 0))))
            .build();
    for (int minutes : new int[] {60, 15}) {
      List<Plan> day =
          roll(
              step(hourly.toBuilder().intervalMinutes(minutes).build()).withHorizonHours(2),
              DAY,
              24 * 60 / minutes);

      assertThat(day.stream().mapToDouble(plan -> plan.evaluation().costByInterval().get(0)).sum())
          .isCloseTo(24 * 1500, within(0.1));
      assertThat(
              day.stream().mapToDouble(plan -> plan.evaluation().emissionByInterval().get(0)).sum())
          .isCloseTo(24 * 76, within(0.01));
    }
  }

  @Test
  void makesNoJumpAtTheSeamsOfAFlatDayWithEveryKindOfUnit() {
    Chp chp =
        new Chp(
            "C",
            new Chp.Cost(0, 20, 0.05, 2, 0.02, 0),
            List.of(
                new Chp.Point(10, 0),
                new Chp.Point(10, 40),
                new Chp.Point(60, 40),
                new Chp.Point(60, 0)),
            null,
            Emission.NONE,
            Ramp.of(10));
    Case system =
        Case.builder("everything")
            .add(Thermal.of("T", 20, 300, new Quadratic(0, 15, 0.05)).withRamp(Ramp.of(30)), chp)
            .add(
                new Boiler("K", 0, 100, new Quadratic(0, 3, 0.01)),
                hydro("H", 100, 100.0, null, 0),
                battery(10, 0, 50, 50.0, 0.9))
            .add(
                new Wind(
                    "W", 40, 0, 3, 12, 25, new Tariff(0, 40, 5), new Distribution.Weibull(2, 8)))
            .add(new Solar("P", 30, 0, 1000, 0, 0, 25, Tariff.FREE, null, List.of()))
            .series(
                Series.ofLoad(repeated(250, 24))
                    .withHeatDemand(repeated(60, 24))
                    .with(Series.Kind.INFLOW, "H", repeated(8, 24))
                    .with(Series.Kind.IRRADIANCE, "P", repeated(500, 24)))
            .build();
    List<Plan> day = roll(step(system), DAY, 24);

    assertThat(day).allMatch(plan -> plan.schedule().status() == Schedule.Status.FEASIBLE);
    for (Unit unit : system.powerUnits()) {
      assertThat(day)
          .allSatisfy(
              plan ->
                  assertThat(mw(plan, unit.id()))
                      .isCloseTo(mw(day.get(0), unit.id()), within(0.1)));
    }
    assertThat(
            Evaluator.evaluate(Problem.of(system), day.stream().map(Fleets::first).toList())
                .violations())
        .isEmpty();
  }

  @Test
  void deliversWaterThatWasInTransitWhenThePlanWasMadeAgain() {
    double[] inflow = new double[24];
    inflow[5] = 10;
    Hydro runOfRiver =
        new Hydro(
            "UP",
            0,
            100,
            0,
            0,
            0,
            null,
            0,
            20,
            0,
            new Hydro.Output(0, 0, 0, 0, 1, 0),
            Hydro.Head.START,
            "DOWN",
            2,
            List.of());
    Case system =
        Case.builder("river")
            .add(
                Thermal.of("T", 0, 300, new Quadratic(0, 15, 0.05)),
                runOfRiver,
                hydro("DOWN", 100, 100.0, null, 0))
            .series(Series.ofLoad(repeated(100, 24)).with(Series.Kind.INFLOW, "UP", inflow))
            .build();
    List<Interval> day = roll(step(system), DAY, 24).stream().map(Fleets::first).toList();

    for (int t = 1; t < 24; t++) {
      double arrived =
          day.get(t).volume().get("DOWN")
              - day.get(t - 1).volume().get("DOWN")
              + day.get(t).discharge().get("DOWN");
      assertThat(arrived).isCloseTo(t == 7 ? 10 : 0, within(1e-3));
    }
    assertThat(Evaluator.evaluate(Problem.of(system), day).violations()).isEmpty();
  }

  @Test
  void savesWaterForAPeakBeyondTheHorizonAndMeetsEachDaysTarget() {
    List<Plan> plans = roll(step(peakAtEight()).withHorizonHours(4), DAY, 48);

    assertThat(mw(plans.get(8), "H")).isEqualTo(20);
    assertThat(mw(plans.get(0), "H")).isLessThan(5);
    assertThat(first(plans.get(23)).volume().get("H")).isCloseTo(100, within(1e-3));
    assertThat(first(plans.get(47)).volume().get("H")).isCloseTo(100, within(1e-3));
  }

  @Test
  void setsNoTargetForAFirstEveningYetDoesNotDrainTheLake() {
    Case system =
        peakAtEight().toBuilder()
            .update(Hydro.class, plant -> plant.withState(60, List.of()))
            .build();
    List<Plan> plans = roll(step(system).withHorizonHours(4), hour(18), 30);

    assertThat(plans.get(0).problem().cycleEnds()).containsExactly(29);
    assertThat(plans).allMatch(plan -> plan.schedule().status() == Schedule.Status.FEASIBLE);
    assertThat(first(plans.get(5)).volume().get("H")).isGreaterThan(60);
    assertThat(first(plans.get(29)).volume().get("H")).isCloseTo(100, within(1e-3));
  }

  @Test
  void namesTheSpillThatAFloodForces() {
    Plan plan =
        step(peakAtEight())
            .plan(PlantState.at(DAY), Outlook.EMPTY.with(forecast("inflow/H", DAY, 90, 90, 90)));

    assertThat(plan.schedule().shortfalls())
        .anyMatch(
            shortfall -> "H".equals(shortfall.unit()) && shortfall.what().contains("forced spill"));
    assertThat(plan.schedule().intervals())
        .allMatch(interval -> interval.volume().get("H") < 200.001);
  }

  @Test
  void namesTheIntervalThatCannotBeServedAndRecoversAfterIt() {
    Case system =
        Case.builder("short")
            .add(thermal("A", 0, 200, 10))
            .series(Series.ofLoad(100, 250, 100, 100))
            .build();
    List<Plan> plans = roll(step(system).withEnd(hour(4)), DAY, 3);

    assertThat(plans.get(0).schedule().status()).isEqualTo(Schedule.Status.INFEASIBLE);
    assertThat(plans.get(0).schedule().warnings())
        .singleElement()
        .asString()
        .contains("interval 2", "50 MW", "above the 200 MW");
    assertThat(first(plans.get(1)).unservedMw()).isCloseTo(50, within(1e-3));
    assertThat(plans.get(2).schedule().status()).isEqualTo(Schedule.Status.FEASIBLE);
  }

  @Test
  void reportsASurplusThatAFullBatteryCannotBurn() {
    Case system =
        Case.builder("must-run")
            .add(thermal("A", 100, 200, 10), battery(50, 0, 100, null, 0.9))
            .series(Series.ofLoad(90))
            .build();
    Plan plan = roll(step(system).withHorizonHours(1), DAY, 1).get(0);

    assertThat(mw(plan, "S")).isZero();
    assertThat(first(plan).surplusMw()).isCloseTo(10, within(1e-3));
    assertThat(plan.next().storedMwh().get("S")).isCloseTo(100, within(1e-3));
  }

  @Test
  void chargesAFleetFlatOutAndNamesWhatItStillLacks() {
    Case system =
        Case.builder("fleet")
            .add(thermal("A", 0, 200, 10), battery(11, 0, 10, 36.0, 1))
            .series(Series.ofLoad(50, 50))
            .build();
    List<Plan> plans = roll(step(system).withEnd(hour(2)), DAY, 2);

    assertThat(plans)
        .allSatisfy(
            plan -> {
              assertThat(mw(plan, "S")).isEqualTo(-11);
              assertThat(plan.schedule().shortfalls())
                  .singleElement()
                  .satisfies(
                      lack -> {
                        assertThat(lack.unit()).isEqualTo("S");
                        assertThat(lack.amount()).isCloseTo(4, within(1e-3));
                      });
            });
  }

  @Test
  void refusesAScheduleThatBreaksALimit() {
    Schedule forAnotherStart = step(PAIR).plan(PlantState.at(DAY), Outlook.EMPTY).schedule();
    RollingStep careless = RollingStep.of(PAIR, (problem, options) -> forAnotherStart);
    PlantState stopped = PlantState.at(DAY).corrected(Fleets.metered("A", DAY, 5));

    assertThatThrownBy(() -> careless.plan(stopped, Outlook.EMPTY))
        .hasMessageContaining("A: ramp up past its limit");
  }

  /** The day's 48 units of inflow are worth most at 08:00. */
  private static Case peakAtEight() {
    double[] load = repeated(100, 24);
    load[8] = 250;
    return Case.builder("lake")
        .add(Thermal.of("T", 0, 300, new Quadratic(0, 15, 0.05)), hydro("H", 100, 100.0, null, 0))
        .series(Series.ofLoad(load).with(Series.Kind.INFLOW, "H", repeated(2, 24)))
        .build();
  }

  private static RollingStep step(Case system) {
    return RollingStep.of(system, new Dispatcher());
  }

  private static List<Plan> roll(RollingStep step, Instant start, int rounds) {
    List<Plan> plans = new ArrayList<>();
    for (PlantState state = PlantState.at(start);
        plans.size() < rounds;
        state = plans.get(plans.size() - 1).next()) {
      plans.add(step.plan(state, Outlook.EMPTY));
    }
    return plans;
  }
}
