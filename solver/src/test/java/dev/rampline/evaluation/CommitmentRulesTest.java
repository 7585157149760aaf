package dev.rampline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Case;
import dev.rampline.model.Commitment;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One unit of 100 to 300 MW at 10 per MWh follows the load, and is off where that is 0. */
class CommitmentRulesTest {
  private static final Thermal UNIT = Thermal.of("G", 100, 300, new Quadratic(0, 10, 0));
  private static final Commitment FREE = Commitment.FREE;
  private static final Commitment OFF_FOR_7_HOURS =
      FREE.withStartCost(50)
          .withColdStarts(List.of(new Commitment.ColdStart(8, 400)))
          .withInitialHours(7);

  @Test
  void aStartCostsMoreOnceTheUnitIsCold() {
    Thermal unit = UNIT.withCommitment(OFF_FOR_7_HOURS);

    assertThat(evaluate(problem(unit, 100, 0, 100)).costByInterval())
        .containsExactly(1050.0, 0.0, 1050.0);
    assertThat(evaluate(problem(unit, 0, 100)).cost()).isEqualTo(1400);
  }

  @Test
  void aShortFirstIntervalCountsForItsShareButAStartIsPaidWhole() {
    Thermal unit = UNIT.withRamp(Ramp.of(40)).withCommitment(OFF_FOR_7_HOURS.withMinUpHours(2));
    Problem problem =
        new Problem(problem(unit, 100, 100, 0).system(), List.of(), Map.of(), Map.of(), 0.25);
    CommitmentLimits limits = CommitmentLimits.of(problem, unit);

    assertThat(limits.startMw(0)).isEqualTo(110);
    assertThat(limits.startMw(1)).isEqualTo(140);
    assertThat(limits.startCost(CommitmentLimits.BEFORE, 1)).isEqualTo(50);
    assertThat(evaluate(problem).cost()).isEqualTo(50 + 250 + 1000);
    assertThat(broken(problem))
        .containsExactly("interval 3: G: time on below its minimum by 0.75 h");
  }

  @ParameterizedTest
  @CsvSource({"15, 2, 8", "90, 2, 2", "20, 0.6667, 2"})
  void aMinimumTimeIsRoundedUpToWholeIntervals(int minutes, double hours, int intervals) {
    Thermal unit = UNIT.withCommitment(FREE.withMinUpHours(hours).withMinDownHours(hours));
    Case system =
        problem(unit, new double[12]).system().toBuilder().intervalMinutes(minutes).build();
    CommitmentLimits limits = CommitmentLimits.of(Problem.of(system), unit);

    assertThat(limits.mayStop(1, intervals)).isFalse();
    assertThat(limits.mayStop(1, intervals + 1)).isTrue();
    assertThat(limits.mayStart(1, intervals)).isFalse();
    assertThat(limits.mayStart(1, intervals + 1)).isTrue();
  }

  @Test
  void minimumTimesCountTheInitialHoursAndMayRunPastTheHorizon() {
    Thermal unit =
        UNIT.withCommitment(FREE.withMinUpHours(6).withMinDownHours(3).withInitialHours(1));

    assertThat(broken(problem(unit, 0, 0, 100))).isEmpty();
    assertThat(broken(problem(unit, 0, 100)))
        .containsExactly("interval 2: G: time off below its minimum by 1 h");
  }

  @Test
  void aSlowUnitStartsAndStopsWithinOneRampOfItsMinimum() {
    Thermal unit = UNIT.withRamp(Ramp.of(20).withInitialMw(0.0)).withCommitment(FREE);

    assertThat(evaluate(problem(unit, 120, 140, 120, 0)).warnings()).isEmpty();
    assertThat(broken(problem(unit, 120, 140, 120, 0))).isEmpty();
    assertThat(broken(problem(unit, 125, 130, 0)))
        .containsExactly(
            "interval 1: G: power above its limit for a start by 5 MW",
            "interval 2: G: power above its limit for a stop by 10 MW");
  }

  @Test
  void aUnitStopsAtOnceOnlyFromALowOutput() {
    Thermal unit =
        UNIT.withRamp(Ramp.UNLIMITED.withInitialMw(200.0)).withCommitment(FREE.withShutdownMw(150));

    assertThat(CommitmentLimits.of(problem(unit, 0), unit).mayStop(CommitmentLimits.BEFORE, 0))
        .isFalse();
    assertThat(broken(problem(unit, 0)))
        .containsExactly("interval 1: G: power above its limit for a stop by 50 MW");
    assertThat(broken(problem(unit, 150, 0))).isEmpty();
  }

  @Test
  void aZoneOverTheMinimumDoesNotKeepAUnitFromStartingOrStopping() {
    Thermal unit =
        UNIT.withProhibitedZones(List.of(new Range(90, 160)))
            .withRamp(Ramp.of(20))
            .withCommitment(FREE.withShutdownMw(100));

    assertThat(broken(problem(unit, 160, 0))).isEmpty();
  }

  @Test
  void anOutageStopsAUnitAtOnceAndComingBackIsAStart() {
    Thermal unit =
        UNIT.withRamp(Ramp.of(20).withInitialMw(300.0))
            .withCommitment(FREE.withStartCost(50).withMinUpHours(9).withInitialHours(0));
    Problem problem =
        Decisions.alone(
            unit, Series.ofLoad(300, 0, 120).withAvailable("G", List.of(true, false, true)));

    assertThat(broken(problem)).isEmpty();
    assertThat(evaluate(problem).cost()).isEqualTo(4250);
  }

  @Test
  void anOrderToRunYieldsToAnOutageAndTheTimeOffAfterIt() {
    Thermal unit = UNIT.withCommitment(FREE.withMinDownHours(2));
    Series series =
        Series.ofLoad(100, 0, 0, 0)
            .withAvailable("G", List.of(true, false, true, true))
            .withMustRun("G", List.of(true, false, true, true));
    Problem problem = Decisions.alone(unit, series);

    assertThat(broken(problem)).containsExactly("interval 4: G: off while it must run");
    assertThat(evaluate(problem).warnings())
        .containsExactly("interval 3: G must run, but that yields to its minimum time off");
  }

  @Test
  void aCapDoesNotYieldToAUnitThatStartsUnderIt() {
    Thermal unit = UNIT.withRamp(Ramp.of(50).withInitialMw(0.0)).withCommitment(FREE);
    Problem problem =
        new Problem(
            problem(unit, 150, 130).system(),
            List.of(),
            Map.of(),
            Map.of("G", List.of(300.0, 120.0)),
            1);

    assertThat(broken(problem)).containsExactly("interval 2: G: power above its maximum by 10 MW");
  }

  @Test
  void theStateMustBeGivenAndAgreeWithTheOutput() {
    Problem problem = problem(UNIT.withCommitment(FREE), 100);
    Interval unstated = Decisions.following(problem).get(0);

    assertThat(Decisions.broken(problem, List.of(unstated)))
        .containsExactly("interval 1: G: on is missing");
    assertThat(
            Decisions.broken(problem, List.of(unstated.toBuilder().on(Map.of("G", false)).build())))
        .containsExactly("interval 1: G: output while off by 100 MW");
  }

  @Test
  void unservedLoadIsPutDownToTheTimeOffAndThenToTheStart() {
    Thermal unit =
        UNIT.withCommitment(FREE.withMinDownHours(2).withInitialHours(1).withStartupMw(120));
    List<Interval> plan =
        List.of(
            decided(0).toBuilder().unservedMw(200).build(),
            decided(120).toBuilder().unservedMw(80).build());

    assertThat(Evaluator.certify(problem(unit, 200, 200), plan, null, 0).warnings())
        .containsExactly(
            "interval 1: unserved energy of 200 MW: G is held off by its minimum time off",
            "interval 2: unserved energy of 80 MW: G is at its limit for a start");
  }

  @Test
  void aSurplusIsPutDownToTheTimeOn() {
    Thermal unit = UNIT.withCommitment(FREE.withMinUpHours(2));
    List<Interval> plan = List.of(decided(100), decided(100).toBuilder().surplusMw(100).build());

    assertThat(Evaluator.certify(problem(unit, 100, 0), plan, null, 0).warnings())
        .containsExactly(
            "interval 2: surplus energy of 100 MW: G is held on by its minimum time on");
  }

  private static Problem problem(Thermal unit, double... loadMw) {
    return Decisions.alone(unit, Series.ofLoad(loadMw));
  }

  private static Interval decided(double mw) {
    return Interval.builder().powerMw(Map.of("G", mw)).on(Map.of("G", mw > 0)).build();
  }

  private static Evaluation evaluate(Problem problem) {
    return Evaluator.evaluate(
        problem, problem.series().load().stream().map(CommitmentRulesTest::decided).toList());
  }

  private static List<String> broken(Problem problem) {
    return evaluate(problem).violations().stream().map(Violation::describe).toList();
  }
}
