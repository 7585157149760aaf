package dev.rampline.evaluation;

import static dev.rampline.evaluation.Decisions.alone;
import static dev.rampline.evaluation.Decisions.broken;
import static dev.rampline.evaluation.Decisions.following;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Ramp;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToleranceTest {
  private static final Quadratic FUEL = new Quadratic(0, 20, 0);

  @ParameterizedTest
  @CsvSource({"0.0004, 4e-10", "2, 2e-6", "100, 1e-4", "5000, 1e-4", "5e6, 1e-4"})
  void powerHoldsToAMillionthOfThePeakAndNeverMoreLooselyThanAHundredWatts(
      double loadMw, double toleranceMw) {
    Problem problem = alone(Thermal.of("G", 0, 1e9, FUEL), Series.ofLoad(loadMw));

    assertThat(broken(problem, giving(loadMw - 0.9 * toleranceMw))).isEmpty();
    assertThat(broken(problem, giving(loadMw - 1.1 * toleranceMw)))
        .singleElement()
        .asString()
        .contains("undeclared power deficit");
  }

  @ParameterizedTest
  @CsvSource({"0.002, 2e-9", "100, 1e-4", "3e9, 1e-4"})
  void waterHoldsToTheSizeOfItsReservoirWhateverTheLoad(double volume, double tolerance) {
    assertThat(overfilled(volume, 0.9 * tolerance)).isEmpty();
    assertThat(overfilled(volume, 1.1 * tolerance))
        .singleElement()
        .asString()
        .contains("volume above its maximum");
  }

  @Test
  void aSmallSystemsBreachesAndWarningsAreInKilowatts() {
    Thermal unit = Thermal.of("G", 2e-4, 3e-4, FUEL).withRamp(Ramp.of(1e-5).withInitialMw(1e-4));
    Problem problem = alone(unit, Series.ofLoad(3.9e-4));

    assertThat(broken(problem)).contains("interval 1: G: power above its maximum by 0.09 kW");
    assertThat(Evaluator.evaluate(problem, following(problem)).warnings())
        .containsExactly(
            "interval 1: G starts at 0.1 kW, more than one ramp from any allowed output;"
                + " its ramp limit yields to 0.2 kW");
  }

  private static List<Interval> giving(double mw) {
    return List.of(Interval.builder().powerMw(Map.of("G", mw)).build());
  }

  private static List<String> overfilled(double volume, double inflow) {
    Hydro.Output steady = new Hydro.Output(0, 0, 0, 0, 0, 7);
    Hydro dam =
        new Hydro(
            "G",
            0,
            10,
            0,
            volume,
            volume,
            null,
            0,
            0,
            0,
            steady,
            Hydro.Head.END,
            null,
            0,
            List.of());
    return broken(
        alone(dam, Series.ofLoad(7).with(Series.Kind.INFLOW, "G", inflow)),
        List.of(giving(7).get(0).toBuilder().discharge(Map.of("G", 0.0)).build()));
  }
}
