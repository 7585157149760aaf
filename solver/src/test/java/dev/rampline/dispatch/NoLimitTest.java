package dev.rampline.dispatch;

import static dev.rampline.rolling.Fleets.thermal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.rampline.evaluation.ac.SmallGrids;
import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Losses;
import dev.rampline.model.Network;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Solver;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.ValvePoint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** People write 1e9 or 1e12 for "no limit". Where the limit did not bind, nothing changes. */
class NoLimitTest {
  private static final Solver SOLVER = new Dispatcher();

  /** Each limit that {@link #LIMITS} names is slack in it. */
  private static final Case ROOMY =
      Case.builder("roomy")
          .add(
              Thermal.of("coal", 20, 400, new Quadratic(100, 20, 0.05)).withRamp(Ramp.of(25)),
              Thermal.of("gas", 10, 400, new Quadratic(50, 25, 0.08))
                  .withRamp(Ramp.of(300).withInitialMw(40.0)),
              Thermal.of("tie", -300, 30, new Quadratic(0, 31, 0.1)),
              thermal("peaker", 0, 400, 34),
              new Boiler("boiler", 0, 200, new Quadratic(0, 15, 0)),
              new Boiler("stove", 0, 20, new Quadratic(0, 10, 0.01)),
              new Storage("deep", -10, 10, 500.0, 0, 20, 20.0, 0.95, 0.95, 0, null),
              new Storage("fast", -300, 300, 30.0, 0, 10, null, 0.9, 0.9, 1, null),
              new Hydro(
                  "dam",
                  0,
                  300,
                  0,
                  900,
                  100,
                  90.0,
                  0,
                  80,
                  50,
                  new Hydro.Output(0, -0.02, 0, 0, 2, 0),
                  Hydro.Head.END,
                  null,
                  0,
                  List.of()))
          .series(
              Series.ofLoad(110, 190, 330, 240)
                  .withHeatDemand(30, 50, 15, 70)
                  .with(Series.Kind.INFLOW, "dam", 8, 8, 8, 8))
          .build();

  private static final List<String> LIMITS =
      List.of(
          "coal maxMw",
          "gas maxMw",
          "peaker maxMw",
          "tie minMw",
          "gas ramp",
          "boiler maxMwth",
          "deep capacityMwh",
          "fast minMw",
          "fast maxMw",
          "dam maxSpill",
          "dam maxDischarge",
          "dam maxVolume",
          "dam maxMw");

  static Stream<Arguments> variants() {
    Case valves = changed(ROOMY, "coal", "valvePoint", new ValvePoint(60, 0.08));
    Losses losses =
        new Losses(
            List.of("coal", "gas"),
            List.of(List.of(1e-4, 2e-5), List.of(2e-5, 2e-4)),
            List.of(),
            0);
    return Stream.of(1e9, 1e12)
        .flatMap(
            huge ->
                Stream.of(
                    Arguments.of(Named.of("smooth", ROOMY), huge),
                    Arguments.of(Named.of("valve points", valves), huge),
                    Arguments.of(
                        Named.of("losses", ROOMY.toBuilder().losses(losses).build()), huge)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void anyOneSlackLimitMayBeHuge(Case system, double huge) {
    Schedule limited = SOLVER.solve(system);

    assertAll(
        LIMITS.stream()
            .map(limit -> () -> assertAsGood(limit, lifted(system, limit, huge), limited)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void everySlackLimitMayBeHugeAtOnce(Case system, double huge) {
    boolean stepped = system.thermal().get(0).valvePoint() != null;
    Case open = allLifted(system, huge, stepped ? "tie minMw" : "");

    assertAsGood("all", open, SOLVER.solve(system));
  }

  /** Nothing then says how far the unit's output can go, so its valve points are not searched. */
  @Test
  void aValvePointUnitWithNoLimitBesideABuyerWithNoneIsOnlyPolished() {
    Case valves = changed(ROOMY, "coal", "valvePoint", new ValvePoint(60, 0.08));
    double best = SOLVER.solve(valves).objective();

    Schedule schedule = SOLVER.solve(allLifted(valves, 1e9, ""));

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.objective()).isCloseTo(best, withinPercentage(0.1));
    assertThat(schedule.lowerBound()).isLessThanOrEqualTo(best);
  }

  @ParameterizedTest
  @MethodSource("variants")
  void theCostOfUnservedLoadMayBeHuge(Case system) {
    assertAsGood(
        "unservedCost", system.toBuilder().unservedCost(1e9).build(), SOLVER.solve(system));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e12})
  void aNetworksSlackLimitsMayBeHuge(double huge) {
    Case ring = SmallGrids.ring();
    Network network = ring.network();
    Map<String, Network.Connection> connections = new LinkedHashMap<>(network.connections());
    connections.put("A", new Network.Connection(7, -huge, huge));
    List<Network.Branch> branches =
        network.branches().stream()
            .map(each -> each.ratingMva() == 0 ? Records.with(each, "ratingMva", huge) : each)
            .toList();
    Schedule limited = SOLVER.solve(ring);

    assertAll(
        () -> assertAsGood("slack bus", lifted(ring, "A maxMw", huge), limited),
        () -> assertAsGood("other bus", lifted(ring, "B maxMw", huge), limited),
        () -> assertAsGood("unservedCost", ring.toBuilder().unservedCost(1e9).build(), limited),
        () ->
            assertAsGood(
                "MVAr",
                ring.toBuilder().network(Records.with(network, "connections", connections)).build(),
                limited),
        () ->
            assertAsGood(
                "ratings",
                ring.toBuilder().network(Records.with(network, "branches", branches)).build(),
                limited));
  }

  private static void assertAsGood(String limit, Case open, Schedule limited) {
    Schedule schedule = SOLVER.solve(open);

    assertThat(schedule.status()).as(limit).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.objective())
        .as(limit)
        .isCloseTo(limited.objective(), withinPercentage(1e-4));
    if (limited.lowerBound() != null) {
      assertThat(schedule.gapPercent())
          .as("gap, %s", limit)
          .isLessThan(limited.gapPercent() + 0.05);
    }
  }

  private static Case allLifted(Case system, double huge, String except) {
    Case open = system;
    for (String limit : LIMITS) {
      open = limit.equals(except) ? open : lifted(open, limit, huge);
    }
    return open;
  }

  private static Case lifted(Case system, String limit, double huge) {
    String[] words = limit.split(" ", 2);
    Object value =
        switch (words[1]) {
          case "ramp" -> Ramp.of(huge).withInitialMw(40.0);
          case "minMw" -> -huge;
          default -> huge;
        };
    return changed(system, words[0], words[1], value);
  }

  private static Case changed(Case system, String id, String field, Object value) {
    return system.toBuilder()
        .update(Unit.class, unit -> unit.id().equals(id) ? Records.with(unit, field, value) : unit)
        .build();
  }
}
