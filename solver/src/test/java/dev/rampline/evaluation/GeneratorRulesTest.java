package dev.rampline.evaluation;

import static dev.rampline.evaluation.Decisions.alone;
import static dev.rampline.evaluation.Decisions.broken;
import static dev.rampline.evaluation.Decisions.derated;
import static dev.rampline.evaluation.Decisions.following;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.rampline.model.Boiler;
import dev.rampline.model.Case;
import dev.rampline.model.Chp;
import dev.rampline.model.Emission;
import dev.rampline.model.Interval;
import dev.rampline.model.Losses;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import dev.rampline.model.Weights;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorRulesTest {
  private static final Thermal UNIT = Thermal.of("G", 50, 200, new Quadratic(100, 10, 0.01));

  @Test
  void costAndEmissionAreRatesTimesTheIntervalsLength() {
    Thermal unit =
        UNIT.withValvePoint(new ValvePoint(40, Math.PI / 100))
            .withEmission(new Emission(1, 0.5, 0, 2, 0));
    Problem problem =
        Problem.of(
            Case.builder("test")
                .intervalMinutes(15)
                .objective(Weights.of(1, 4))
                .add(unit)
                .series(Series.ofLoad(100, 50))
                .build());

    Evaluation evaluation = Evaluator.evaluate(problem, following(problem));

    assertThat(evaluation.costByInterval()).containsExactly((1200 + 40) / 4.0, 625 / 4.0);
    assertThat(evaluation.emission()).isEqualTo((53 + 28) / 4.0);
    assertThat(evaluation.objective()).isEqualTo(evaluation.cost() + 4 * evaluation.emission());
  }

  @Test
  void limitsZonesAndUnevenRampsAreEachReportedWithTheirSize() {
    Thermal unit =
        UNIT.withProhibitedZones(List.of(new Range(100, 120))).withRamp(new Ramp(100, 20, null));

    assertThat(broken(alone(unit, Series.ofLoad(45, 100, 117, 220, 190))))
        .containsExactly(
            "interval 1: G: power below its minimum by 5 MW",
            "interval 3: G: power inside a prohibited zone by 3 MW",
            "interval 4: G: power above its maximum by 20 MW",
            "interval 4: G: ramp up past its limit by 3 MW",
            "interval 5: G: ramp down past its limit by 10 MW");
  }

  @Test
  void aTrippedUnitCostsNothingAndReturnsAtItsMinimum() {
    Thermal unit = UNIT.withRamp(Ramp.of(10).withInitialMw(200.0));
    List<Boolean> available = List.of(false, true);
    Problem problem = alone(unit, Series.ofLoad(0, 50).withAvailable("G", available));

    assertThat(broken(problem)).isEmpty();
    assertThat(Evaluator.evaluate(problem, following(problem)).costByInterval())
        .containsExactly(0.0, 625.0);
    assertThat(broken(alone(unit, Series.ofLoad(1, 55).withAvailable("G", available)))).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "260, 999, 200",
    "200, 150, 150",
    "0, 999, 50",
    "108, 999, 100",
    "112, 999, 120",
    "200, 115, 100"
  })
  void theFirstRampYieldsOnlyToTheNearestAllowedOutput(
      double initialMw, double capMw, double nearestMw) {
    Thermal unit =
        UNIT.withProhibitedZones(List.of(new Range(100, 120)))
            .withRamp(Ramp.of(5).withInitialMw(initialMw));
    Problem problem = derated(alone(unit, Series.ofLoad(nearestMw)), capMw);

    Schedule schedule = Evaluator.certify(problem, following(problem), null, 0);

    assertThat(schedule.status()).isEqualTo(Schedule.Status.FEASIBLE);
    assertThat(schedule.warnings()).singleElement().asString().contains("G starts at");
    assertThat(
            broken(
                derated(
                    alone(unit, Series.ofLoad(nearestMw + Math.signum(nearestMw - initialMw))),
                    capMw)))
        .singleElement()
        .asString()
        .contains("ramp");
  }

  @Test
  void aPointInTheNotchOfANonConvexRegionIsOutsideIt() {
    List<Chp.Point> notched =
        List.of(
            new Chp.Point(0, 0),
            new Chp.Point(100, 0),
            new Chp.Point(100, 20),
            new Chp.Point(20, 20),
            new Chp.Point(20, 100),
            new Chp.Point(0, 100));
    Chp unit =
        new Chp(
            "C", new Chp.Cost(0, 1, 0, 2, 0, 0.1), notched, null, Emission.NONE, Ramp.UNLIMITED);
    Problem problem =
        Problem.of(
            Case.builder("test")
                .add(unit, new Boiler("B", 0, 10, new Quadratic(0, 3, 0)))
                .series(Series.ofLoad(50).withHeatDemand(40))
                .build());
    List<Interval> plan =
        List.of(
            Interval.builder()
                .powerMw(Map.of("C", 50.0))
                .heatMwth(Map.of("C", 27.0, "B", 11.0))
                .build());

    assertThat(broken(problem, plan))
        .containsExactly(
            "interval 1: C: power and heat outside its region by 7 MW",
            "interval 1: B: heat above its maximum by 1 MWth",
            "interval 1: undeclared heat deficit of 2 MWth");
    assertThat(Evaluator.evaluate(problem, plan).costByKind())
        .containsExactly(entry("chp", 239.0), entry("boilers", 33.0));
  }

  @Test
  void generationMustCoverTheLoss() {
    Problem problem =
        Problem.of(
            Case.builder("test")
                .add(UNIT)
                .losses(new Losses(List.of("G"), List.of(List.of(1e-4)), List.of(0.01), 0.5))
                .series(Series.ofLoad(100))
                .build());

    assertThat(broken(problem)).containsExactly("interval 1: undeclared power deficit of 2.5 MW");
  }
}
