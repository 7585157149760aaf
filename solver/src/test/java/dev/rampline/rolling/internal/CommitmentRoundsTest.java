package dev.rampline.rolling.internal;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.availability;
import static dev.rampline.rolling.Fleets.first;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static dev.rampline.rolling.Fleets.metered;
import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.evaluation.Evaluation;
import dev.rampline.evaluation.Evaluator;
import dev.rampline.evaluation.Violation;
import dev.rampline.model.Case;
import dev.rampline.model.CaseBuilder;
import dev.rampline.model.Commitment;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Renewable;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.rolling.Feed;
import dev.rampline.rolling.Fleets;
import dev.rampline.rolling.ForecastIssue;
import dev.rampline.rolling.Plan;
import dev.rampline.rolling.UnitReport;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CommitmentRoundsTest {
  private static final Commitment OFF = Commitment.FREE.withStartCost(100);

  /** Base gives up to 100 MW, so only a load above that needs the peaker P. */
  private static Case plant(Thermal peaker, double... load) {
    return Case.builder("plant")
        .add(thermal("base", 0, 100, 10), peaker)
        .series(Series.ofLoad(load))
        .build();
  }

  private static Thermal peaker(Commitment commitment) {
    return thermal("P", 20, 80, 50).withCommitment(commitment);
  }

  private static Operation live(Case system) {
    return new Operation(Operation.live(system), hour(-0.5));
  }

  /** On the event clock, with the case's own load up to an hour. */
  private static Operation play(Operation run, Case system, int from, int to) {
    List<Double> load = system.series().load();
    for (int t = from; t < to; t++) {
      run.tell(forecast("load", hour(t), load.get(t % load.size())));
    }
    return run;
  }

  private static Operation event(Case system) {
    return new Operation(Operation.event(system, "load"), DAY);
  }

  private static List<Boolean> on(Operation run, String unit) {
    return run.binding().stream().map(plan -> first(plan).on().get(unit)).toList();
  }

  /** How P stood when the last revision of a round began. */
  private static Commitment resumed(Operation run, double hour) {
    Unit unit = run.last(hour(hour)).plan().problem().system().fleet().get("P");
    return ((Thermal) unit).commitment();
  }

  private static void assertState(Operation run, double hour, boolean on, double hours) {
    assertThat(resumed(run, hour).initiallyOn()).isEqualTo(on);
    assertThat(resumed(run, hour).initialHours()).isCloseTo(hours, within(1e-3));
    assertThat(run.failures()).isEmpty();
  }

  private static UnitReport status(double hour) {
    return new UnitReport("P", hour(hour), null, null, null, null, null);
  }

  @Test
  void hoursOffBeforeAWindowMakeItsStartCold() {
    Commitment rules =
        OFF.withColdStarts(List.of(new Commitment.ColdStart(8, 900))).withInitialHours(5);
    Case system = plant(peaker(rules), 50, 50, 50, 50, 150, 50, 50, 50);

    Operation run = play(event(system), system, 0, 5);

    assertState(run, 2, false, 7);
    assertThat(on(run, "P")).containsExactly(false, false, false, false, true);
    assertThat(run.last().plan().evaluation().costByInterval().get(0))
        .isCloseTo(100 * 10 + 50 * 50 + 900, within(0.01));
  }

  @Test
  void afterATripReserveCoversTheGapUntilAnotherUnitMayStart() {
    Case system =
        Case.builder("plant")
            .add(
                thermal("base", 20, 100, 10)
                    .withRamp(Ramp.UNLIMITED.withInitialMw(80.0))
                    .withCommitment(OFF),
                thermal("spare", 0, 100, 90),
                peaker(OFF.withMinDownHours(3).withInitialHours(0)))
            .series(Series.ofLoad(80).withReserve(20))
            .build();

    Operation run =
        live(system).at(hour(0.5)).tell(availability("base", hour(0.5), false)).at(hour(3.5));

    assertThat(on(run, "P")).startsWith(false, false, false, true);
    assertThat(run.bindingMw("spare")).startsWith(80.0, 80.0, 80.0, 0.0);
    assertThat(run.binding()).allMatch(plan -> plan.schedule().shortfalls().isEmpty());
  }

  @Test
  void revisionsKeepTheLastCommitmentWhileForecastsWobble() {
    // Alone, P is the cheaper below 100 MW and Q above, by under 0.01% either way.
    Case system =
        Case.builder("twins")
            .add(
                Thermal.of("P", 80, 150, new Quadratic(1000, 20.1, 0))
                    .withCommitment(Commitment.FREE),
                Thermal.of("Q", 80, 150, new Quadratic(1010, 20, 0))
                    .withCommitment(Commitment.FREE))
            .series(Series.ofLoad(99))
            .build();
    Operation run = live(system);

    for (int k = 0; k < 8; k++) {
      Instant now = hour(-0.4 + 0.25 * k);
      List<Double> load = Collections.nCopies(8, k % 2 == 0 ? 101.0 : 99.0);
      run.at(now).tell(new ForecastIssue(Feed.LOAD, DAY, 60, load, List.of(), now));
    }

    assertThat(run.published())
        .hasSizeGreaterThan(8)
        .allMatch(each -> first(each.plan()).on().get("P"));
  }

  @Test
  void aUnitThatHeldReserveAboveItsStopLimitRunsOneMoreInterval() {
    Case system = plant(peaker(OFF.withShutdownMw(30)), 120);
    system = system.withSeries(system.series().withReserve(40));

    Operation run = event(system).tell(forecast("load", hour(0), 120, 120, 120));
    run.tell(forecast("load", hour(1), 50, 50, 50), forecast("load", hour(2), 50, 50, 50));

    assertThat(on(run, "P")).containsExactly(true, true, false);
    Case whole = system.withSeries(Series.ofLoad(120, 50, 50).withReserve(40, 40, 40));
    List<Interval> executed = run.binding().stream().map(Fleets::first).toList();
    assertThat(Evaluator.evaluate(Problem.of(whole), executed).violations()).isEmpty();
  }

  @Test
  void meterNoiseDoesNotPutOffAPlannedStop() {
    Case system = plant(peaker(OFF.withShutdownMw(20)), 120, 50, 50, 50);

    assertThat(on(live(system).at(hour(0.5)).tell(metered("P", hour(0.5), 20.4)), "P"))
        .containsExactly(true, false);
    assertThat(on(live(system).at(hour(0.5)).tell(metered("P", hour(0.5), 45)), "P"))
        .containsExactly(true, true);
  }

  @Test
  void anOutageCountsAsTimeOffEvenWhileTheDispatcherIsDown() {
    Operation run = live(plant(peaker(OFF.withMinDownHours(3)), 150)).at(hour(0.5));

    run.downUntil(
        hour(2.25), availability("P", hour(0.5), false), availability("P", hour(1), true));
    run.at(hour(4.5));

    assertState(run, 2, false, 1.75);
    assertState(run, 4, false, 3.5);
    assertState(run, 5, true, 1);
  }

  @Test
  void hoursRunOnThroughMissedRoundsAndPastTheLastPlan() {
    Operation run = live(plant(peaker(OFF), 150)).at(hour(0.5)).downUntil(hour(9.5));

    assertState(run, 9, true, 9.5);
  }

  @Test
  void aRevisionOfAStartsIntervalKeepsItsLimitAndDoesNotPayAgain() {
    Operation run = live(plant(peaker(OFF.withStartupMw(40)), 130)).at(hour(0.5));

    run.tell(availability("base", hour(0.5), false));

    Plan revised = run.last(DAY).plan();
    assertState(run, 0, true, 0.5);
    assertThat(run.bindingMw("P")).containsExactly(40.0, 80.0);
    assertThat(revised.evaluation().costByInterval().get(0)).isCloseTo(0.5 * 40 * 50, within(0.01));
    assertThat(revised.schedule().warnings())
        .noneMatch(warning -> warning.startsWith("P is derated"));
  }

  @Test
  void hoursCarryOverToOtherIntervals() {
    Case system = plant(peaker(OFF), 150);
    Operation run = live(system).at(hour(0.5));

    run.replace(Operation.live(system.toBuilder().intervalMinutes(90).build()));

    assertState(run, 3, true, 3);
  }

  @Test
  void aUnitMayGainAndLoseCommitment() {
    Case alwaysOn = plant(peaker(null), 150);
    Case committed = plant(peaker(OFF), 150);
    Operation run = live(alwaysOn).at(hour(0.5));

    run.replace(Operation.live(committed));
    assertThat(resumed(run, 1).initiallyOn()).isTrue();

    run.replace(Operation.live(plant(peaker(OFF), 50)));
    run.at(hour(1.5)).replace(Operation.live(alwaysOn));
    assertThat(run.bindingMw("P")).containsExactly(50.0, 0.0, 50.0);
    assertThat(run.failures()).isEmpty();
  }

  @Test
  void aUnitSeenToBeOnKeepsItsMinimumTimeFromThen() {
    Operation run = live(plant(peaker(OFF.withMinUpHours(2)), 50)).at(hour(0.5));

    run.tell(status(0.5).withOn(true)).at(hour(1.5)).tell(status(1.5).withOn(true)).at(hour(2.5));

    assertState(run, 0, true, 0);
    assertState(run, 2, true, 1.5);
    assertThat(on(run, "P")).containsExactly(true, true, true, false);
    assertThat(run.last(hour(2)).revision()).isEqualTo(1);
  }

  @Test
  void aUnitThatIsSlowToStartIsOnlyOverruledAfterAQuarterOfAnHour() {
    Operation run = live(plant(peaker(OFF.withMinDownHours(1)), 150));

    run.at(hour(0.1)).tell(status(0.1).withOn(false));
    assertThat(run.versions()).containsExactly("00:00#1", "01:00#1");

    run.at(hour(0.5)).tell(status(0.5).withOn(false)).at(hour(1.5));
    assertState(run, 1, false, 0.5);
    assertThat(on(run, "P")).containsExactly(false, false, true);
  }

  @Test
  void neitherAMeterNorASightingEndsAnOutageOrStartsAUnit() {
    Operation run = live(plant(peaker(OFF), 50)).at(hour(0.5));

    run.tell(metered("P", hour(0.5), 30));
    assertThat(run.last().plan().schedule().warnings())
        .anyMatch(warning -> warning.startsWith("P counts as off, but its meter reads 30"));

    run.tell(availability("P", hour(0.5), false), status(0.5).withOn(true));
    assertThat(resumed(run, 1).initiallyOn()).isFalse();
  }

  @Test
  void onTheEventClockASightingIsTheStateAtTheStartOfItsRound() {
    Case system = plant(peaker(OFF.withMinDownHours(2)), 150);
    Operation run = play(event(system), system, 0, 1).tell(status(0.5).withOn(false));

    play(run, system, 1, 4);

    assertThat(on(run, "P")).containsExactly(true, false, false, true);
  }

  @Test
  void anOrderToRunHoldsAtOnceAndUntilItIsLifted() {
    Operation run = live(plant(peaker(OFF), 50)).at(hour(0.5));

    run.tell(status(0.5).withMustRun(true)).at(hour(2.5)).tell(status(2.5).withMustRun(false));
    run.tell(status(2.4).withMustRun(true));

    assertThat(run.last(DAY).timing().from()).isEqualTo(hour(0.5));
    assertThat(on(run, "P")).containsExactly(true, true, false, false);
  }

  @Test
  void anOrderForAPeriodYieldsToAnOutageAndTheMinimumTimeOff() {
    Operation run = live(plant(peaker(OFF.withMinDownHours(2)), 50));

    run.tell(
        status(-0.5).withMustRun(true).during(hour(1), hour(6)), status(-0.5).withMustRun(false));
    run.tell(availability("P", hour(-0.5), false).during(hour(2), hour(3))).at(hour(5.5));

    assertThat(on(run, "P")).containsExactly(false, true, false, false, true, true, false);
    assertThat(run.last(hour(3)).plan().schedule().warnings())
        .anyMatch(
            warning -> warning.endsWith("P must run, but that yields to its minimum time off"));
  }

  @Test
  void aUnitWithoutCommitmentTakesNeitherAnOrderNorASighting() {
    Operation run = live(plant(peaker(null), 50));

    assertThatThrownBy(() -> run.tell(status(-0.5).withMustRun(true)))
        .hasMessageContainingAll("mustRun is given", "has no commitment");
    assertThatThrownBy(() -> run.tell(status(-0.5).withOn(false)))
        .hasMessageContainingAll("on is given", "has no commitment");
  }

  @Test
  void forecastsInKilowattsAreCaughtBesideARenewable() {
    Case unsized = plant(peaker(OFF), 50).toBuilder().add(new Renewable("sun", 0)).build();
    Case sized = unsized.withSeries(Series.ofLoad(50).with(Series.Kind.GENERATION, "sun", 20));

    assertThatThrownBy(() -> live(sized).tell(forecast("load", DAY, 50_000)))
        .hasMessageContaining("ten times the 200 MW");
    assertThatThrownBy(() -> live(sized).tell(forecast("reserve", DAY, 5000)))
        .hasMessageEndingWith("is it in kW?");
    assertThatThrownBy(() -> live(unsized).tell(forecast("load", DAY, 50_000)))
        .hasMessageEndingWith("is it in kW?");
    assertThat(live(unsized).tell(forecast("load", DAY, 3000)).bindingLoad())
        .containsExactly(3000.0);
    assertThat(
            live(sized)
                .tell(forecast("generation", DAY, 15_000))
                .last()
                .plan()
                .schedule()
                .warnings())
        .anyMatch(warning -> warning.startsWith("the generation of sun reaches"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void whatIsExecutedUnderWrongForecastsIsOneValidRun(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    CaseBuilder fleet = Case.builder("random").intervalMinutes(seed % 2 == 0 ? 60 : 30);
    for (int i = 0; i < 4; i++) {
      fleet.add(
          Thermal.of("G" + i, 20, 80, new Quadratic(200, random.nextInt(10, 50), 0))
              .withRamp(Ramp.of(random.nextInt(15, 90)))
              .withCommitment(
                  OFF.withMinUpHours(random.nextInt(4))
                      .withMinDownHours(random.nextInt(4))
                      .withColdStarts(List.of(new Commitment.ColdStart(3, 400)))
                      .withStartupMw(random.nextInt(20, 70))
                      .withShutdownMw(random.nextInt(20, 70))));
    }
    int length = 16;
    double[] load = random.doubles(length, 50, 200).toArray();
    List<Boolean> available = random.doubles(length).mapToObj(draw -> draw > 0.2).toList();
    Case system =
        fleet
            .series(
                Series.ofLoad(load)
                    .withReserve(Fleets.repeated(25, length))
                    .withAvailable("G0", available))
            .build();
    Operation run = event(system);

    int minutes = system.intervalMinutes();
    for (int t = 0; t < length; t++) {
      Instant start = hour(t * system.hours());
      List<Double> values =
          List.of(load[t], random.nextDouble(50, 200), random.nextDouble(50, 200));
      run.tell(
          new ForecastIssue(Feed.LOAD, start, minutes, values, List.of(), start.minusSeconds(300)));
    }

    assertThat(run.failures()).isEmpty();
    Evaluation whole =
        Evaluator.evaluate(Problem.of(system), run.binding().stream().map(Fleets::first).toList());
    assertThat(whole.violations()).allMatch(Violation::soft);
    assertThat(whole.cost())
        .isCloseTo(
            run.binding().stream()
                .mapToDouble(plan -> plan.evaluation().costByInterval().get(0))
                .sum(),
            within(1e-3));
  }
}
