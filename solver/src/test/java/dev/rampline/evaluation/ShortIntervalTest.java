package dev.rampline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Losses;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShortIntervalTest {
  private static Problem quarter(Problem whole) {
    return new Problem(whole.system(), whole.cycleEnds(), Map.of(), Map.of(), 0.25);
  }

  @Test
  void onlyTheFirstRampIsProrated() {
    Thermal unit =
        Thermal.of("A", 0, 200, new Quadratic(0, 10, 0)).withRamp(Ramp.of(20).withInitialMw(100.0));

    assertThat(Decisions.broken(quarter(Decisions.alone(unit, Series.ofLoad(105, 125))))).isEmpty();
    assertThat(Decisions.broken(quarter(Decisions.alone(unit, Series.ofLoad(106, 125)))))
        .singleElement()
        .asString()
        .contains("interval 1", "ramp up", "1 MW");
  }

  @Test
  void costEmissionLossAndUnservedEnergyAreProrated() {
    Thermal unit =
        new Thermal(
            "A",
            0,
            200,
            new Quadratic(40, 10, 0),
            null,
            new Emission(0, 2, 0, 0, 0),
            List.of(),
            Ramp.UNLIMITED);
    Losses losses = new Losses(List.of("A"), List.of(List.of(0.0)), List.of(0.0), 4);
    Case system =
        Case.builder("test")
            .add(unit)
            .losses(losses)
            .unservedCost(1000)
            .series(Series.ofLoad(104, 46))
            .build();

    Evaluation evaluation =
        Evaluator.evaluate(
            quarter(Problem.of(system)),
            List.of(
                Interval.builder().powerMw(Map.of("A", 100.0)).unservedMw(8).build(),
                Interval.builder().powerMw(Map.of("A", 50.0)).build()));

    assertThat(evaluation.costByInterval()).containsExactly(260.0, 540.0);
    assertThat(evaluation.costByKind()).containsEntry("thermal", 800.0);
    assertThat(evaluation.emission()).isEqualTo(50 + 100);
    assertThat(evaluation.lossMwh()).isEqualTo(1 + 4);
    assertThat(evaluation.imbalanceMwh()).isEqualTo(2);
    assertThat(evaluation.objective()).isEqualTo(800 + 2000);
  }

  @Test
  void storedEnergyAndDrivingAreProrated() {
    Storage store = new Storage("E", -10, 10, 50.0, 0, 40, null, 1, 0.5, 0, null);
    Problem problem =
        quarter(Decisions.alone(store, Series.ofLoad(8, 2).with(Series.Kind.DRIVING, "E", 4, 4)));

    Schedule schedule = Evaluator.certify(problem, Decisions.following(problem), null, 0);

    assertThat(schedule.intervals())
        .extracting(each -> each.storedMwh().get("E"))
        .containsExactly(35.0, 27.0);
  }

  @Test
  void waterReleasedInTheShortIntervalArrivesWholeAfterItsDelay() {
    Hydro.Output none = new Hydro.Output(0, 0, 0, 0, 0, 0);
    Hydro upper =
        new Hydro(
            "U", 0, 10, 0, 200, 100, null, 0, 20, 0, none, Hydro.Head.END, "L", 1, List.of(12.0));
    Hydro lower =
        new Hydro("L", 0, 10, 0, 200, 50, null, 0, 20, 0, none, Hydro.Head.END, null, 0, List.of());
    Series series = Series.ofLoad(0, 0, 0).with(Series.Kind.INFLOW, "U", 4, 4, 4);
    Interval each =
        Interval.builder()
            .powerMw(Map.of("U", 0.0, "L", 0.0))
            .discharge(Map.of("U", 8.0, "L", 0.0))
            .build();

    Schedule schedule =
        Evaluator.certify(
            quarter(Problem.of(Case.builder("river").add(upper, lower).series(series).build())),
            List.of(each, each, each),
            null,
            0);

    assertThat(schedule.intervals())
        .extracting(done -> done.volume().get("U"))
        .containsExactly(99.0, 95.0, 91.0);
    assertThat(schedule.intervals())
        .extracting(done -> done.volume().get("L"))
        .containsExactly(53.0, 55.0, 63.0);
  }
}
