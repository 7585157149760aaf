package dev.rampline.evaluation;

import static dev.rampline.evaluation.Decisions.alone;
import static dev.rampline.evaluation.Decisions.following;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Shortfall;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Tariff;
import dev.rampline.model.Thermal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertifyTest {
  private static final Thermal UNIT = Thermal.of("G", 50, 200, new Quadratic(0, 10, 0));

  @Test
  void unservedEnergyIsPricedNamedAndExplained() {
    Interval flatOut = Interval.builder().powerMw(Map.of("G", 200.0)).unservedMw(50).build();

    Schedule schedule =
        Evaluator.certify(alone(UNIT, Series.ofLoad(250)), List.of(flatOut), null, 0);

    assertThat(schedule.status()).isEqualTo(Schedule.Status.INFEASIBLE);
    assertThat(schedule.objective()).isEqualTo(2000 + 50 * 10_000);
    assertThat(schedule.shortfalls())
        .containsExactly(new Shortfall(1, null, "unserved energy", 50));
    assertThat(schedule.warnings())
        .containsExactly(
            "interval 1: unserved energy of 50 MW: the load of 250 MW is above the 200 MW that the units in service can give");
  }

  @Test
  void loadShedBecauseFuelIsDearerThanUnservedCostSaysSo() {
    Problem inYen = alone(Thermal.of("G", 0, 200, new Quadratic(0, 12_000, 0)), Series.ofLoad(100));
    Interval shed = Interval.builder().powerMw(Map.of("G", 0.0)).unservedMw(100).build();

    assertThat(Evaluator.certify(inYen, List.of(shed), null, 0).warnings())
        .singleElement()
        .asString()
        .contains("G costs more than unservedCost (10000)");
  }

  @Test
  void warningsAreBoundedButShortfallsAreNot() {
    Interval surplus = Interval.builder().powerMw(Map.of("G", 50.0)).surplusMw(50).build();

    Schedule schedule =
        Evaluator.certify(
            alone(UNIT, Series.ofLoad(new double[100])),
            Collections.nCopies(100, surplus),
            null,
            0);

    assertThat(schedule.shortfalls()).hasSize(100);
    assertThat(schedule.warnings()).hasSize(21).endsWith("and 80 more shortfalls");
  }

  @ParameterizedTest
  @ValueSource(doubles = {201, Double.NaN})
  void aBrokenHardLimitIsNeverASchedule(double mw) {
    List<Interval> plan = List.of(Interval.builder().powerMw(Map.of("G", mw)).build());

    assertThatThrownBy(() -> Evaluator.certify(alone(UNIT, Series.ofLoad(201)), plan, null, 0))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("interval 1: G");
  }

  @ParameterizedTest
  @CsvSource({"900, 900", "1000.0000001, 1000", "1001,"})
  void aBoundNeverExceedsTheObjective(double claimed, Double kept) {
    Problem problem = alone(UNIT, Series.ofLoad(100));

    assertThat(Evaluator.certify(problem, following(problem), claimed, 0).lowerBound())
        .isEqualTo(kept);
  }

  @Test
  void storedEnergyFollowsEfficienciesAndDrivingAndIsDueAtEachCycleEnd() {
    Storage fleet = new Storage("EV", -20, 20, 100.0, 0, 10, 15.0, 0.5, 0.8, 0, null);
    Problem whole =
        alone(fleet, Series.ofLoad(-20, 4, -20).with(Series.Kind.DRIVING, "EV", 0, 4, 0));

    Schedule schedule =
        Evaluator.certify(
            new Problem(whole.system(), List.of(1, 2), Map.of()), following(whole), null, 0);

    assertThat(schedule.intervals())
        .extracting(interval -> interval.storedMwh().get("EV"))
        .containsExactly(20.0, 11.0, 21.0);
    assertThat(schedule.shortfalls())
        .containsExactly(new Shortfall(2, "EV", "final charge below its target", 4));
  }

  @Test
  void releasesArriveDownstreamAfterTheirDelayAndWaterLimitsAreShortfalls() {
    Hydro.Output output = new Hydro.Output(0, 0, 0, 0, 2, 0);
    Hydro upper =
        new Hydro(
            "U",
            0,
            50,
            0,
            100,
            50,
            null,
            0,
            20,
            0,
            output,
            Hydro.Head.START,
            "L",
            2,
            List.of(9.0, 3.0));
    Hydro lower =
        new Hydro(
            "L", 0, 50, 0, 70, 50, 70.0, 0, 20, 0, output, Hydro.Head.START, null, 0, List.of());
    Problem problem =
        Problem.of(
            Case.builder("test").add(upper, lower).series(Series.ofLoad(20, 20, 20)).build());
    Interval usual =
        Interval.builder()
            .powerMw(Map.of("U", 20.0, "L", 0.0))
            .discharge(Map.of("U", 10.0, "L", 0.0))
            .build();

    Schedule schedule =
        Evaluator.certify(
            problem,
            List.of(usual.toBuilder().spill(Map.of("U", 1.0)).build(), usual, usual),
            null,
            0);

    assertThat(schedule.intervals())
        .extracting(interval -> interval.volume().get("L"))
        .containsExactly(59.0, 62.0, 73.0);
    assertThat(schedule.warnings())
        .containsExactly(
            "interval 1: U: forced spill above its maximum by 1",
            "interval 3: L: volume above its maximum by 3",
            "interval 3: L: final volume above its target by 3");
  }

  @Test
  void aSolarBlockGivesAllItHasAtItsOwnPrice() {
    Solar plant =
        new Solar(
            "S",
            30,
            0,
            1000,
            0,
            0,
            25,
            Tariff.FREE,
            null,
            List.of(new Solar.Block(10, 2), new Solar.Block(20, 3)));
    Problem problem = alone(plant, Series.ofLoad(10).with(Series.Kind.IRRADIANCE, "S", 500));
    Interval.Builder plan = Interval.builder().powerMw(Map.of("S", 10.0));

    assertThat(
            Evaluator.certify(
                    problem,
                    List.of(plan.blocksOn(Map.of("S", List.of(false, true))).build()),
                    null,
                    0)
                .cost())
        .isEqualTo(30);
    assertThat(
            Decisions.broken(
                problem, List.of(plan.blocksOn(Map.of("S", List.of(true, true))).build())))
        .containsExactly("interval 1: S: power below what its blocks give by 5 MW");
  }
}
