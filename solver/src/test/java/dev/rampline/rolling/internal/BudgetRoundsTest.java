package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.repeated;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.Budget;
import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Thermal;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.Outlook;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.PlantState;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class BudgetRoundsTest {
  private static final Offset<Double> CLOSE = within(0.01);
  private static final Budget CO2 = new Budget("co2", Budget.Of.EMISSION, List.of(), 2400);

  private static final Quadratic COAL_COST = new Quadratic(0, 10, 0.1);

  /** Coal emits 2 for each MWh, and its cost rises, so the cap is best spent evenly: at 50 MW. */
  private static final Thermal COAL =
      Thermal.of("coal", 0, 100, COAL_COST).withEmission(new Emission(0, 2, 0, 0, 0));

  private static final Case CAPPED = capped(CO2);

  @Test
  void eachOfThreeDaysKeepsItsCapAndSpendsItEvenly() {
    Operation operation = hourly(event(CAPPED), 0, 72);

    assertThat(operation.binding())
        .hasSize(72)
        .allSatisfy(
            plan -> {
              assertThat(coalMw(plan)).isCloseTo(50, CLOSE);
              assertThat(use(plan).used()).isCloseTo(2400, CLOSE);
              assertThat(use(plan).price()).isCloseTo((50 - 20) / 2.0, CLOSE);
              assertThat(plan.schedule().shortfalls()).isEmpty();
            });
  }

  @Test
  void aFirstPartialCycleGetsItsShareAndTheNextAWholeBudget() {
    Operation operation = hourly(event(CAPPED), 18, 25);

    assertThat(use(operation.last(hour(18)).plan()).used()).isCloseTo(600, CLOSE);
    assertThat(use(operation.last(hour(23)).plan()).used()).isCloseTo(600, CLOSE);
    assertThat(use(operation.last(hour(24)).plan()).used()).isCloseTo(2400, CLOSE);
  }

  @Test
  void aCycleInWhichTheSystemEndsGetsItsShare() {
    Rounds rounds =
        Operation.rounds(Operation.step(CAPPED).withEnd(hour(30)), EventClock::new, "load");

    Operation operation = hourly(new Operation(rounds, DAY), 0, 30);

    assertThat(use(operation.last().plan()).used()).isCloseTo(600, CLOSE);
  }

  @Test
  void theWindowRunsOnToTheEndOfTheCycleThatItsHorizonReaches() {
    Operation operation = hourly(event(CAPPED), 20, 23);

    assertThat(operation.binding())
        .extracting(plan -> plan.schedule().intervals().size())
        .containsExactly(4, 3, 26);
  }

  @Test
  void aDayOf23HoursHasAWholeBudget() {
    Instant midnight = Instant.parse("2026-03-28T23:00:00Z");

    Plan plan =
        Operation.step(CAPPED)
            .withZone(ZoneId.of("Europe/Berlin"))
            .plan(PlantState.at(midnight), Outlook.EMPTY);

    assertThat(coalMw(plan)).isCloseTo(1200 / 23.0, CLOSE);
  }

  @Test
  void aCycleThatOutlastsAnyWindowIsSpentAtItsOwnPace() {
    Case month =
        capped(new Budget("co2", Budget.Of.EMISSION, List.of(), 30 * 2400))
            .withSeries(Series.ofLoad(repeated(100, 30 * 24)));

    assertThat(hourly(event(month), 0, 2).bindingMw("coal")).containsExactly(50.0, 50.0);
  }

  @Test
  void whatALightMorningSavedIsSpentLater() {
    assertThat(coalMw(afterALightMorning().tell(forecast("load", hour(12), 100)).last().plan()))
        .isCloseTo(80, CLOSE);
  }

  @Test
  void anOverrunIsAShortfallOfTheBudgetAndTheNextCycleStartsAfresh() {
    Operation operation = event(CAPPED).tell(forecast("load", hour(22), 300, 300));
    hourly(operation, 24, 25);

    assertThat(operation.last(hour(22)).plan().schedule().shortfalls())
        .extracting(Shortfall::unit)
        .containsExactly("co2");
    assertThat(use(operation.last(hour(23)).plan()).used()).isCloseTo(400, CLOSE);
    assertThat(coalMw(operation.last().plan())).isCloseTo(50, CLOSE);
  }

  @Test
  void aReplacedBudgetKeepsWhatWasSpentEvenByAUnitThatIsGone() {
    Operation operation = afterALightMorning().tell(forecast("load", hour(12), 100));
    Thermal twin = Thermal.of("twin", 0, 100, COAL_COST).withEmission(COAL.emission());
    Case tighter = system(twin, new Budget("co2", Budget.Of.EMISSION, List.of(), 1200));

    operation.replace(Operation.event(tighter, "load"));

    assertThat(Fleets.mw(operation.last().plan(), "twin")).isCloseTo((1200 - 480) / 24.0, CLOSE);
  }

  @Test
  void aBudgetThatIsNewOrCountsSomethingElseGetsItsShareOfTheRest() {
    for (Budget budget :
        List.of(
            new Budget("other", Budget.Of.EMISSION, List.of(), 1440),
            new Budget("co2", Budget.Of.ENERGY, List.of("coal"), 720))) {
      Operation operation = afterALightMorning().tell(forecast("load", hour(12), 100));

      operation.replace(Operation.event(capped(budget), "load"));
      hourly(operation, 13, 24);

      assertThat(operation.bindingMw("coal").subList(12, 24)).containsOnly(30.0);
    }
  }

  @Test
  void whatWasSpentOutlastsAChangeOfTheIntervals() {
    Operation operation = live();
    operation.tell(forecast("load", DAY, repeated(20, 12))).at(hour(11));
    Case halves =
        CAPPED.toBuilder().intervalMinutes(30).series(Series.ofLoad(repeated(100, 48))).build();

    operation.replace(Operation.live(halves));

    assertThat(coalMw(operation.at(hour(13)).last().plan()))
        .isCloseTo((2400 - 480 - 160) / 22.0, CLOSE);
  }

  @Test
  void aTripGivesBackWhatItsUnitDidNotUse() {
    Operation operation = live().at(hour(11.5));

    operation.tell(availability("coal", hour(11.5), false)).at(hour(14));
    operation.tell(availability("coal", hour(14), true));

    assertThat(coalMw(operation.last(hour(14)).plan())).isCloseTo((2400 - 1150) / 20.0, CLOSE);
    assertThat(coalMw(operation.at(hour(24)).last().plan())).isCloseTo(50, CLOSE);
  }

  @Test
  void aRevisionCountsThePartOfItsIntervalThatIsOver() {
    Operation operation = live().at(hour(11.25));

    operation.tell(new UnitReport("clean", hour(11.25), null, 150.0, null, null, null));

    Plan rest = operation.last(hour(11)).plan();
    assertThat(rest.problem().budgetCycles().spent().get("co2")).isCloseTo(1125, CLOSE);
    assertThat(coalMw(rest)).isCloseTo(50, CLOSE);
  }

  @Test
  void missedRoundsSpendWhatTheLastPlanHad() {
    Operation operation = live().tell(forecast("load", DAY, repeated(20, 12))).at(hour(2));

    operation.downUntil(hour(12));

    assertThat(operation.last(hour(7)).missed()).isTrue();
    assertThat(use(operation.last(hour(7)).plan()).used()).isCloseTo(2400, CLOSE);
    assertThat(coalMw(operation.last(hour(12)).plan())).isCloseTo(80, CLOSE);
  }

  @Test
  void aUnitThatTrippedAsTheDispatcherStoppedSpendsNothingInTheMissedRounds() {
    Operation operation = live().at(hour(2.5));

    operation.downUntil(hour(8), availability("coal", hour(2.5), false));
    operation.tell(availability("coal", hour(8), true));

    assertThat(coalMw(operation.last(hour(8)).plan())).isCloseTo((2400 - 250) / 32.0, CLOSE);
  }

  @Test
  void downtimePastTheLastPlanLeavesTheRestOfTheCycleItsShare() {
    Operation operation = live().at(hour(2)).downUntil(hour(42));

    assertThat(use(operation.last(hour(42)).plan()).used()).isCloseTo(600, CLOSE);
  }

  @Test
  void whatIsRememberedDoesNotGrow() {
    SystemState state = live().at(hour(40)).state();

    assertThat(state.open().opening().spending().byBudget().get("co2")).hasSizeLessThan(3);
    assertThat(state.course().spending().byBudget().get("co2")).hasSizeLessThan(6);
  }

  private static Operation event(Case system) {
    return new Operation(Operation.event(system, "load"), DAY);
  }

  private static Operation live() {
    return new Operation(Operation.live(CAPPED), hour(-0.5));
  }

  /** Coal has met 20 MW until noon, which spent 480. */
  private static Operation afterALightMorning() {
    return event(CAPPED).tell(forecast("load", DAY, repeated(20, 12)));
  }

  private static Case capped(Budget budget) {
    return system(COAL, budget);
  }

  private static Case system(Thermal dirty, Budget budget) {
    return Case.builder("capped")
        .add(dirty, thermal("clean", 0, 200, 50))
        .budgets(List.of(budget))
        .series(Series.ofLoad(repeated(100, 24)))
        .build();
  }

  private static Operation hourly(Operation operation, int from, int to) {
    for (int h = from; h < to; h++) {
      operation.tell(forecast("load", hour(h), 100));
    }
    return operation;
  }

  private static double coalMw(Plan plan) {
    return Fleets.mw(plan, "coal");
  }

  private static Budget.Use use(Plan plan) {
    return plan.schedule().budgets().get("co2");
  }
}
