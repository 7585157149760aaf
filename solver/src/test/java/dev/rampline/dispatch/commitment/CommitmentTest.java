package dev.rampline.dispatch.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.model.Boiler;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.CaseJson;
import dev.rampline.model.Chp;
import dev.rampline.model.Commitment;
import dev.rampline.model.CostCurve;
import dev.rampline.model.Emission;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.ReservePolicy;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Solver;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommitmentTest {
  private static final Solver SOLVER = new Dispatcher();

  private static Thermal linear(String id, double minMw, double maxMw, double perMwh) {
    return Thermal.of(id, minMw, maxMw, new Quadratic(0, perMwh, 0));
  }

  private static Case of(Series series, Unit... units) {
    return Case.builder("fleet").add(units).series(series).build();
  }

  private static String pattern(Schedule schedule, String unit) {
    return schedule.intervals().stream()
        .map(each -> each.on().get(unit) ? "1" : "0")
        .collect(Collectors.joining());
  }

  private static double[] power(Schedule schedule, String unit) {
    return schedule.intervals().stream().mapToDouble(each -> each.powerMw().get(unit)).toArray();
  }

  @Test
  void aUnitWhoseMinimumIsFiveRampsCanStartAndLaterStop() {
    Thermal slow =
        linear("slow", 100, 300, 10).withRamp(Ramp.of(20)).withCommitment(Commitment.FREE);

    Schedule schedule =
        SOLVER.solve(of(Series.ofLoad(30, 200, 200, 200, 30), slow, linear("gas", 0, 200, 50)));

    assertThat(schedule.shortfalls()).isEmpty();
    assertThat(power(schedule, "slow")).containsExactly(0, 120, 140, 120, 0);
  }

  @ParameterizedTest
  @CsvSource({"15, 8", "90, 2"})
  void aMinimumTimeIsRoundedUpToWholeIntervals(int minutes, int intervals) {
    Thermal peaker = linear("peaker", 10, 50, 90).withCommitment(Commitment.FREE.withMinUpHours(2));
    double[] load = new double[24];
    Arrays.fill(load, 80);
    load[11] = 120;
    Case system = of(Series.ofLoad(load), linear("base", 0, 100, 20), peaker);

    Schedule schedule = SOLVER.solve(system.toBuilder().intervalMinutes(minutes).build());

    assertThat(pattern(schedule, "peaker")).matches("0*1{" + intervals + "}0*");
    assertThat(schedule.shortfalls()).isEmpty();
  }

  @Test
  void loadIsServedBeforeReserveIsHeld() {
    Thermal only = linear("only", 10, 100, 20).withCommitment(Commitment.FREE);

    Schedule schedule = SOLVER.solve(of(Series.ofLoad(50, 95).withReserve(20, 20), only));

    Interval tight = schedule.intervals().get(1);
    assertThat(tight.unservedMw()).isZero();
    assertThat(tight.reserveShortMw()).isEqualTo(15);
    assertThat(tight.reservePrice()).isCloseTo(5000, within(1e-3));
    assertThat(schedule.shortfalls())
        .containsExactly(new Shortfall(2, null, "missing reserve", 15));
  }

  /** Its average cost at full output is 90 + (500 + 1000) / 50. */
  @Test
  void aPeakerAtItsMinimumSetsTheClearingPrice() {
    Thermal peaker =
        Thermal.of("peaker", 20, 50, new Quadratic(500, 90, 0))
            .withCommitment(Commitment.FREE.withStartCost(1000));

    Schedule schedule =
        SOLVER.solve(of(Series.ofLoad(80, 105, 80), linear("base", 0, 100, 20), peaker));

    assertThat(power(schedule, "peaker")).containsExactly(0, 20, 0);
    assertThat(schedule.intervals().get(1).price()).isCloseTo(20, within(1e-3));
    assertThat(schedule.intervals().stream().mapToDouble(Interval::clearingPrice).toArray())
        .containsExactly(new double[] {20, 120, 20}, within(0.1));
  }

  @Test
  void aSecondUnitRunsToCoverTheFirst() {
    Case system =
        of(
            Series.ofLoad(60),
            linear("big", 10, 100, 20).withCommitment(Commitment.FREE),
            linear("small", 10, 80, 40).withCommitment(Commitment.FREE));

    Schedule schedule =
        SOLVER.solve(
            system.toBuilder().reserve(ReservePolicy.DEFAULT.withCoverLargestUnit(true)).build());

    assertThat(pattern(SOLVER.solve(system), "small")).isEqualTo("0");
    assertThat(schedule.intervals().get(0).powerMw()).isEqualTo(Map.of("big", 50.0, "small", 10.0));
    assertThat(schedule.shortfalls()).isEmpty();
  }

  @Test
  void reserveCostsWhatHoldingACheapUnitBackDoes() {
    Case system =
        of(
            Series.ofLoad(120).withReserve(30),
            linear("cheap", 0, 100, 20),
            linear("dear", 0, 100, 50).withMaxReserveMw(10));

    Schedule schedule = SOLVER.solve(system);

    assertThat(schedule.intervals().get(0).reserveMw())
        .isEqualTo(Map.of("cheap", 20.0, "dear", 10.0));
    assertThat(schedule.intervals().get(0).reservePrice()).isCloseTo(30, within(1e-4));
    assertThat(schedule.lowerBound()).isCloseTo(schedule.objective(), within(1e-3));
  }

  @Test
  void reserveThatIsNotNeededDoesNotKeepAUnitFromStopping() {
    Thermal dear = linear("dear", 20, 100, 50).withCommitment(Commitment.FREE.withShutdownMw(25));
    Series ordered =
        Series.ofLoad(60, 60).withReserve(30, 70).withMustRun("dear", List.of(true, true));

    Schedule schedule = SOLVER.solve(of(ordered, linear("cheap", 0, 100, 20), dear));

    assertThat(schedule.intervals())
        .extracting(each -> each.reserveMw().get("dear"))
        .containsExactly(5.0, 70.0);
  }

  @Test
  void aCurveThatIsNotConvexIsNotTakenForItsEnvelope() {
    CostCurve hump =
        new CostCurve(
            List.of(
                new CostCurve.Point(0, 0),
                new CostCurve.Point(50, 2000),
                new CostCurve.Point(100, 2200)));
    Thermal curved = linear("curved", 0, 100, 0).withCostCurve(hump);

    Schedule schedule = SOLVER.solve(of(Series.ofLoad(55, 95), curved, linear("flat", 0, 100, 30)));

    assertThat(power(schedule, "curved")).containsExactly(0, 95);
    assertThat(schedule.objective()).isCloseTo(55 * 30 + 2180, within(1e-3));
  }

  @Test
  void anEngineWithAFixedRatioStartsForHeat() {
    Chp engine =
        new Chp(
                "engine",
                new Chp.Cost(0, 40, 0, 0, 0, 0),
                List.of(new Chp.Point(10, 12), new Chp.Point(20, 24)),
                null,
                Emission.NONE,
                Ramp.UNLIMITED)
            .withCommitment(Commitment.FREE.withStartCost(10));
    Boiler boiler = new Boiler("boiler", 0, 50, new Quadratic(0, 30, 0));

    Schedule schedule =
        SOLVER.solve(
            of(
                Series.ofLoad(30, 30).withHeatDemand(5, 18),
                linear("grid", 0, 100, 25),
                engine,
                boiler));

    assertThat(power(schedule, "engine")).containsExactly(0, 15);
    assertThat(schedule.intervals().get(1).heatMwth().get("boiler")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"20.001, second", "20.1, first"})
  void theLastPlanIsKeptUnlessLeavingItGains(double secondsPrice, String running) {
    Commitment switching = Commitment.FREE.withStartCost(100);
    Thermal first = linear("first", 40, 100, 20).withCommitment(switching);
    Series load = Series.ofLoad(60, 70, 60);
    Schedule last =
        SOLVER.solve(of(load, first, linear("second", 40, 100, 19).withCommitment(switching)));
    Case now = of(load, first, linear("second", 40, 100, secondsPrice).withCommitment(switching));

    Schedule schedule =
        SOLVER.solve(Problem.of(now), SolveOptions.DEFAULT.withWarmStart(last.intervals()));

    assertThat(pattern(schedule, running)).isEqualTo("111");
  }

  @Test
  void aWeekOfHoursStartsThePeakerEachEvening() {
    double[] load =
        IntStream.range(0, 168).mapToDouble(t -> t % 24 == 19 || t % 24 == 20 ? 130 : 70).toArray();
    Thermal peaker =
        linear("peaker", 20, 50, 90)
            .withCommitment(Commitment.FREE.withStartCost(300).withMinDownHours(4));

    Schedule schedule = SOLVER.solve(of(Series.ofLoad(load), linear("base", 0, 100, 20), peaker));

    assertThat(pattern(schedule, "peaker")).isEqualTo(("0".repeat(19) + "11000").repeat(7));
  }

  @Test
  void aUnitOnANetworkStopsAndTheScheduleHasNoBound() {
    Case usual = BuiltInCases.named("ieee30-wind-solar");
    String dear = usual.thermal().get(1).id();
    Case system =
        usual.toBuilder()
            .update(
                Thermal.class,
                unit ->
                    unit.id().equals(dear)
                        ? Thermal.of(dear, unit.minMw(), unit.maxMw(), new Quadratic(500, 5, 0))
                            .withCommitment(Commitment.FREE)
                        : unit)
            .build();

    Schedule schedule = SOLVER.solve(system);

    assertThat(pattern(schedule, dear)).isEqualTo("0");
    assertThat(schedule.shortfalls()).isEmpty();
    assertThat(schedule.lowerBound()).isNull();
  }

  @Test
  void aDearUnitBehindAFullLineRunsOnlyWhileItIsNeeded() {
    Case system =
        CaseJson.parse(
            """
        {"name": "congested",
         "thermal": [
          {"id": "far", "minMw": 0, "maxMw": 300, "cost": {"linear": 20}, "bus": 1, "minMvar": -150, "maxMvar": 150},
          {"id": "near", "minMw": 10, "maxMw": 100, "cost": {"constant": 500, "linear": 60},
           "commitment": {"startCost": 100}, "bus": 2, "minMvar": -80, "maxMvar": 80}],
         "network": {"baseMva": 100, "slackBus": 1,
          "buses": [{"id": 1, "minVoltage": 0.95, "maxVoltage": 1.05},
                    {"id": 2, "loadMw": 100, "minVoltage": 0.95, "maxVoltage": 1.05}],
          "branches": [{"id": "line", "from": 1, "to": 2, "r": 0.005, "x": 0.03, "ratingMva": 80}]},
         "series": {"load": [50, 120, 140, 60]}}
        """);

    Schedule schedule = SOLVER.solve(system);

    assertThat(pattern(schedule, "near")).isEqualTo("0110");
    assertThat(schedule.shortfalls()).isEmpty();
  }

  /** Both optima are proven by HiGHS. */
  @ParameterizedTest
  @CsvSource({"uc10, 563937.69, 0.01", "island, 14153.93, 0.06"})
  void theBuiltInFleetsReachTheirOptima(String name, double optimum, double mostGap) {
    Schedule schedule = SOLVER.solve(BuiltInCases.named(name));

    assertThat(schedule.objective()).isCloseTo(optimum, within(0.01));
    assertThat(schedule.lowerBound()).isBetween((1 - mostGap) * optimum, optimum);
  }
}
