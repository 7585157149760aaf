package dev.rampline.dispatch.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.Dispatcher;
import dev.rampline.evaluation.ac.SmallGrids;
import dev.rampline.model.BadInputException;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Network;
import dev.rampline.model.Network.Branch;
import dev.rampline.model.Network.Bus;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkGridTest {
  private static final Case RING = SmallGrids.ring();
  private static final Case FEEDER = SmallGrids.feeder();

  /** The optima are those of an independent program, by sequential quadratic programming. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ieee30-wind-solar        | cost=1              | 782.2775
          ieee30-wind-solar        | loss=1              | 2.073236
          ieee30-wind-solar        | voltageDeviation=1  | 0.375230
          ieee30-wind-solar        | cost=1,emission=20  | 811.0007
          ieee57-chp               | cost=1              | 21006.07
          ieee57-chp               | lIndex=1            | 0.270730
          ieee57-chp-wind-solar-ev | cost=1,lIndex=10000 | 22740.66
          """)
  void reachesTheBestKnownObjective(String name, String weights, double best) {
    Schedule schedule = solve(BuiltInCases.named(name).withObjective(Weights.parse(weights)));

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.objective()).isCloseTo(best, withinPercentage(0.001));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cost=1", "cost=1,loss=30,voltageDeviation=500,lIndex=2000"})
  void pricesAreTheChangeOfTheObjectiveWithLoad(String weights) {
    Case system = RING.toBuilder().intervalMinutes(15).objective(Weights.parse(weights)).build();
    Interval interval = solve(system).intervals().get(0);

    double systemWide =
        solve(system.withSeries(Series.ofLoad(200.01))).objective()
            - solve(system.withSeries(Series.ofLoad(199.99))).objective();
    assertThat(interval.price()).isCloseTo(systemWide / 0.02 / 0.25, withinPercentage(0.1));
    for (Bus bus : system.network().buses()) {
      double change =
          solve(withExtraLoad(system, bus.id(), 0.01)).objective()
              - solve(withExtraLoad(system, bus.id(), -0.01)).objective();
      assertThat(interval.network().nodalPrice().get(bus.id()))
          .isCloseTo(change / 0.02 / 0.25, withinPercentage(0.1));
    }
  }

  @Test
  void aCongestedBranchIsFullIsNamedAndPartsThePrices() {
    Case system =
        withBranches(RING, branch -> branch.id().equals("d") ? rated(branch, 40) : branch);

    var state = solve(system).intervals().get(0).network();

    assertThat(state.flowMva().get("d")).isCloseTo(40, within(1e-4));
    assertThat(state.bindingLimits()).contains("branch d: flow at its maximum");
    assertThat(state.nodalPrice().get(9)).isGreaterThan(1.5 * state.nodalPrice().get(7));
  }

  /** With no reactive load, the feeder delivers V₂·√(V₁² − V₂²) / x, and at most V₁² / 2x. */
  @ParameterizedTest
  @CsvSource({"0.9, 284.60499", "0.1, 302.5"})
  void onlyTheIntervalPastVoltageCollapseGoesShort(double minVoltage, double mostMw) {
    Case system =
        withNetwork(
                FEEDER,
                List.of(
                    new Bus(1, 0, 0, 0, 0, 0.9, 1.1), new Bus(2, 100, 0, 0, 0, minVoltage, 1.1)),
                List.of(rated(FEEDER.network().branches().get(0), 0)))
            .withSeries(Series.ofLoad(100, 450, 100));

    Schedule schedule = solve(system);

    assertThat(schedule.shortfalls()).extracting(Shortfall::interval).containsExactly(2);
    assertThat(schedule.intervals().get(1).unservedMw()).isCloseTo(450 - mostMw, within(1e-2));
    assertThat(schedule.intervals().get(2).powerMw().get("A")).isCloseTo(100, within(1e-4));
  }

  @Test
  void aLimitThatNoLoadCanKeepIsNamedAsAShortfall() {
    Case system =
        withNetwork(
            FEEDER,
            List.of(new Bus(1, 0, 0, 0, 0, 1, 1), new Bus(2, 100, 0, 0, 0, 1.05, 1.1)),
            FEEDER.network().branches());

    assertThat(solve(system).warnings()).anyMatch(line -> line.matches(".*bus \\d: voltage .*"));
  }

  @Test
  void withEveryUnitOutTheNetworkGoesDarkAndComesBack() {
    List<Boolean> flags = List.of(true, false, true);
    Series series =
        new Series(
            null,
            List.of(200.0, 200.0, 200.0),
            List.of(),
            Map.of(),
            Map.of("A", flags, "B", flags, "C", flags));

    Schedule schedule = solve(RING.withSeries(series));

    assertThat(schedule.intervals().get(1).unservedMw()).isCloseTo(200, within(1e-3));
    assertThat(schedule.shortfalls()).extracting(Shortfall::interval).containsOnly(2);
  }

  @Test
  void aTinyImpedanceWithAPhaseShiftIsNoObstacle() {
    List<Bus> buses = new ArrayList<>(RING.network().buses());
    buses.replaceAll(bus -> bus.id() == 9 ? new Bus(9, 0, 0, 0, 0, 0.9, 1.1) : bus);
    buses.add(new Bus(99, 50, 10, 0, 0, 0.5, 1.5));
    List<Branch> branches = new ArrayList<>(RING.network().branches());
    branches.add(new Branch("tie", 9, 99, 0, 1e-5, 0, 100, 1.1, 30, null));

    Schedule schedule = solve(withNetwork(RING, buses, branches));

    assertThat(schedule.objective()).isCloseTo(solve(RING).objective(), withinPercentage(0.001));
  }

  @Test
  void theFleetChargesAndDischargesOverADayFromAColdOrAWarmStart() {
    Case day = BuiltInCases.named("ieee57-day");

    Schedule cold = solve(day);
    Schedule warm =
        new Dispatcher()
            .solve(Problem.of(day), SolveOptions.DEFAULT.withWarmStart(cold.intervals()));

    assertThat(cold.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(cold.intervals())
        .extracting(interval -> interval.powerMw().get("EV6"))
        .anyMatch(mw -> mw < -10)
        .anyMatch(mw -> mw > 10);
    assertThat(warm.objective()).isCloseTo(cold.objective(), withinPercentage(0.02));
  }

  @Test
  void aSurplusInOneHourBreaksNoLimitInAny() {
    Case day = BuiltInCases.named("ieee57-day");
    Series usual = day.series();
    List<Double> load = new ArrayList<>(usual.load());
    load.set(3, 0.0);

    Schedule schedule =
        solve(
            day.withSeries(new Series(null, load, usual.heatDemand(), usual.perUnit(), Map.of())));

    assertThat(schedule.intervals().get(3).surplusMw()).isPositive();
    assertThat(schedule.shortfalls()).extracting(Shortfall::unit).containsOnlyNulls();
  }

  @Test
  void aYearOfANetworkAtOnceIsRefused() {
    Case year = RING.withSeries(Series.ofLoad(new double[105_120]));

    assertThatThrownBy(() -> solve(year))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 45454 intervals");
  }

  private static Schedule solve(Case system) {
    return new Dispatcher().solve(system);
  }

  private static Branch rated(Branch b, double ratingMva) {
    return new Branch(
        b.id(),
        b.from(),
        b.to(),
        b.r(),
        b.x(),
        b.b(),
        ratingMva,
        b.tap(),
        b.shiftDegrees(),
        b.tapRange());
  }

  private static Case withExtraLoad(Case system, int busId, double mw) {
    List<Bus> buses = new ArrayList<>(system.network().buses());
    buses.replaceAll(
        b ->
            new Bus(
                b.id(),
                b.loadMw() + (b.id() == busId ? mw : 0),
                b.loadMvar(),
                b.shuntMw(),
                b.shuntMvar(),
                b.minVoltage(),
                b.maxVoltage()));
    return withNetwork(system, buses, system.network().branches())
        .withSeries(Series.ofLoad(system.series().load().get(0) + mw));
  }

  private static Case withBranches(Case system, UnaryOperator<Branch> change) {
    Network network = system.network();
    return withNetwork(system, network.buses(), network.branches().stream().map(change).toList());
  }

  private static Case withNetwork(Case system, List<Bus> buses, List<Branch> branches) {
    Network old = system.network();
    return system.toBuilder()
        .network(
            new Network(
                old.baseMva(),
                old.slackBus(),
                buses,
                branches,
                old.compensators(),
                old.connections()))
        .build();
  }
}
