package dev.rampline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.ReservePolicy;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import dev.rampline.model.quantities.Attribute;
import dev.rampline.model.quantities.IntervalDraft;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReservesTest {
  private static final Thermal A = Thermal.of("A", 0, 100, new Quadratic(0, 10, 0));
  private static final Thermal B = Thermal.of("B", 0, 100, new Quadratic(0, 10, 0));

  @Test
  void reserveIsLimitedByRatingDerateRampAndItsOwnMaximum() {
    Series series = Series.ofLoad(60).withReserve(500);

    assertThat(heldAlone(Decisions.alone(A, series))).containsExactly(40.0);
    assertThat(heldAlone(Decisions.derated(Decisions.alone(A, series), 90))).containsExactly(30.0);
    assertThat(heldAlone(Decisions.alone(A.withRamp(Ramp.of(25).withInitialMw(55.0)), series)))
        .containsExactly(20.0);
    assertThat(heldAlone(Decisions.alone(A.withMaxReserveMw(5), series))).containsExactly(5.0);
  }

  @Test
  void startsAndStopsLimitReserveAndAUnitThatIsOffHoldsNone() {
    Thermal unit = A.withCommitment(Commitment.FREE.withStartupMw(30).withShutdownMw(45));
    Problem problem =
        Decisions.alone(unit, Series.ofLoad(20, 20, 20, 0).withReserve(99, 99, 99, 99));

    assertThat(heldAlone(problem)).containsExactly(10.0, 80.0, 25.0, 0.0);
  }

  @Test
  void aStoreHoldsWhatItsEnergyCanSustainAndNoneInAnOutage() {
    Storage store =
        new Storage("E", -50, 50, 100.0, 10, 70, null, 1, 0.5, 0, null).withMaxReserveMw(50);
    Series series =
        Series.ofLoad(10, 0).withReserve(99, 99).withAvailable("E", List.of(true, false));
    Case system =
        Case.builder("test")
            .add(store)
            .reserve(ReservePolicy.DEFAULT.withSustainHours(2))
            .series(series)
            .build();

    assertThat(heldAlone(Problem.of(system))).containsExactly(10.0, 0.0);
  }

  @Test
  void aUnitCannotCoverItselfAndWhatIsMissingIsANamedShortfall() {
    Case system =
        Case.builder("test")
            .add(A, B)
            .reserve(ReservePolicy.DEFAULT.withCoverLargestUnit(true))
            .series(Series.ofLoad(130))
            .build();
    Problem problem = Problem.of(system);
    List<Interval> plan =
        Reserves.held(
            problem, List.of(Interval.builder().powerMw(Map.of("A", 80.0, "B", 50.0)).build()));
    Schedule schedule = Evaluator.certify(problem, plan, null, 0);

    assertThat(Reserves.needMw(problem, plan.get(0), 0)).isEqualTo(100);
    assertThat(schedule.shortfalls())
        .containsExactly(new Shortfall(1, null, "missing reserve", 30));
    assertThat(schedule.cost()).isEqualTo(1300);
    assertThat(schedule.objective()).isEqualTo(1300 + 30 * 5000);
  }

  @Test
  void reserveThatIsOverstatedOrUndeclaredIsAFault() {
    Problem problem = Decisions.alone(A, Series.ofLoad(60).withReserve(50));
    Interval claimed =
        Interval.builder().powerMw(Map.of("A", 60.0)).reserveMw(Map.of("A", 45.0)).build();

    assertThat(Decisions.broken(problem, List.of(claimed)))
        .containsExactly(
            "interval 1: A: reserve above what it can hold by 5 MW",
            "interval 1: undeclared reserve deficit of 5 MW");
  }

  @Test
  void noUnitHoldsMoreThanIsNeeded() {
    assertThat(heldAlone(Decisions.alone(A, Series.ofLoad(60, 60).withReserve(15, 0))))
        .containsExactly(15.0, 0.0);
  }

  @Test
  void roundingTheReserveOfManyUnitsLeavesNoneMissing() {
    List<Thermal> units =
        IntStream.range(0, 900).mapToObj(i -> Thermal.of("G" + i, 0, 1, Quadratic.ZERO)).toList();
    Problem problem =
        Problem.of(
            Case.builder("test").units(units).series(Series.ofLoad(300).withReserve(600)).build());
    IntervalDraft draft = new IntervalDraft();
    units.forEach(unit -> draft.put(Attribute.POWER_MW, unit.id(), 1.0 / 3));

    assertThat(Decisions.broken(problem, Reserves.held(problem, List.of(draft.build())))).isEmpty();
  }

  /** The reserve of a unit that follows the load, which the evaluator must also accept. */
  private static List<Double> heldAlone(Problem problem) {
    Unit unit = problem.system().units().get(0);
    List<Interval> following =
        Decisions.following(problem).stream()
            .map(
                each ->
                    each.toBuilder()
                        .on(Map.of(unit.id(), each.powerMw().get(unit.id()) > 0))
                        .build())
            .toList();
    List<Interval> plan = Reserves.held(problem, following);
    assertThat(Evaluator.evaluate(problem, plan).violations()).allMatch(Violation::soft);
    return plan.stream().map(each -> each.reserveMw().getOrDefault(unit.id(), 0.0)).toList();
  }
}
