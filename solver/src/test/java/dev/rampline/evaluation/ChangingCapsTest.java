package dev.rampline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Emission;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Range;
import dev.rampline.model.Series;
import dev.rampline.model.Storage;
import dev.rampline.model.Thermal;
import dev.rampline.model.Unit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChangingCapsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Thermal SLOW =
      Thermal.of("A", 20, 200, new Quadratic(0, 10, 0)).withRamp(Ramp.of(30).withInitialMw(150.0));

  private static Problem capped(Unit unit, Series series, Double... capsMw) {
    Problem free = Decisions.alone(unit, series);
    return new Problem(
        free.system(), free.cycleEnds(), Map.of(), Map.of(unit.id(), List.of(capsMw)), 1);
  }

  private static List<String> warnings(Problem problem) {
    return Evaluator.evaluate(problem, Decisions.following(problem)).warnings();
  }

  @Test
  void rampsHoldIntoAndOutOfACap() {
    assertThat(Decisions.broken(capped(SLOW, Series.ofLoad(130, 100, 130), NONE, 100.0, NONE)))
        .isEmpty();
    assertThat(Decisions.broken(capped(SLOW, Series.ofLoad(140, 100, 140), NONE, 100.0, NONE)))
        .satisfiesExactly(
            into -> assertThat(into).contains("ramp down"),
            out -> assertThat(out).contains("ramp up"));
    assertThat(Decisions.broken(capped(SLOW, Series.ofLoad(130, 105, 130), NONE, 100.0, NONE)))
        .singleElement()
        .asString()
        .contains("interval 2", "above its maximum");
  }

  @Test
  void aCapYieldsToAUnitThatReturnsAboveAZoneItCannotCross() {
    Thermal pump =
        Thermal.of("A", -50, 50, new Quadratic(0, 10, 0))
            .withProhibitedZones(List.of(new Range(-30, 5)))
            .withRamp(Ramp.of(10));
    Series series = Series.ofLoad(0, 10, 5).withAvailable("A", List.of(false, true, true));
    Problem problem = capped(pump, series, NONE, NONE, 0.0);

    assertThat(Decisions.broken(problem)).isEmpty();
    assertThat(warnings(problem)).singleElement().asString().contains("its cap yields to 5 MW");
  }

  @Test
  void aCapOutOfReachYieldsToTheLowestOutputWithinReach() {
    Problem problem = capped(SLOW, Series.ofLoad(120, 90, 60, 50), NONE, 50.0, 50.0, 50.0);

    assertThat(Decisions.broken(problem)).isEmpty();
    assertThat(warnings(problem))
        .containsExactly(
            "interval 2: A cannot ramp down to 50 MW in time; its cap yields to 90 MW");
    assertThat(Decisions.broken(capped(SLOW, Series.ofLoad(121, 91), NONE, 50.0))).hasSize(1);
  }

  @Test
  void aZoneWiderThanARampHoldsTheUnitAboveIt() {
    Thermal unit =
        new Thermal(
            "A",
            20,
            200,
            SLOW.cost(),
            null,
            Emission.NONE,
            List.of(new Range(60, 110)),
            SLOW.ramp());

    assertThat(
            GeneratorCaps.ceilingsMw(capped(unit, Series.ofLoad(0, 0, 0), NONE, NONE, 50.0), unit))
        .containsExactly(170, 140, 110);
  }

  @Test
  void anOutageBeforeACapNeedsNoPreparation() {
    Series series = Series.ofLoad(180, 0, 20).withAvailable("A", List.of(true, false, true));
    Problem problem = capped(SLOW, series, NONE, 0.0, 0.0);

    assertThat(Decisions.broken(problem)).isEmpty();
    assertThat(warnings(problem)).isEmpty();
    assertThat(GeneratorCaps.ceilingsMw(problem, SLOW)).startsWith(200).endsWith(20);
  }

  @Test
  void aStoreIsCappedOnlyInItsInterval() {
    Storage store = new Storage("E", -10, 10, null, 0, 0, null, 1, 1, 0, null);

    assertThat(Decisions.broken(capped(store, Series.ofLoad(8, 8), NONE, 5.0)))
        .singleElement()
        .asString()
        .contains("interval 2", "3 MW");
  }
}
