package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Emission;
import dev.rampline.model.Problem;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import dev.rampline.model.Weights;
import dev.rampline.numerics.DerivativeCheck;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostTermsTest {
  private static final double STEP = 1e-4;

  @Test
  void rowsAndCurvaturesMatchFiniteDifferencesAtPositivePrices() {
    Case system =
        BuiltInCases.named("hts").toBuilder()
            .units(
                Stream.concat(
                        BuiltInCases.named("hts").units().stream()
                            .map(
                                unit ->
                                    unit instanceof Thermal thermal
                                        ? thermal.withValvePoint(null)
                                        : unit),
                        BuiltInCases.named("chp7").chp().stream())
                    .toList())
            .objective(new Weights(1, 2, 3, 0, 0))
            .build();
    DispatchProgram dispatch = new DispatchProgram(Problem.of(system), false);
    double[] x = dispatch.start();
    dispatch.prepare(Stage.EXACT, x);

    DerivativeCheck.assertExact(
        dispatch.program, x, new SplittableRandom(1).doubles(x.length, 1, 5).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {25, 80, 199})
  void aFuelCurveAgreesWithItsDerivativesAndStaysAboveItsParabola(double mw) {
    FuelCurve fuel =
        FuelCurve.of(
            new Quadratic(100, 2, 0.01), new Emission(50, -1, 0.02, 0.5, 0.02), Weights.of(1, 3));

    assertThat(fuel.slope(mw))
        .isCloseTo((fuel.at(mw + STEP) - fuel.at(mw - STEP)) / (2 * STEP), within(1e-6));
    assertThat(fuel.curvature(mw))
        .isCloseTo((fuel.slope(mw + STEP) - fuel.slope(mw - STEP)) / (2 * STEP), within(1e-6));
    assertThat(fuel.bestOutput(fuel.slope(mw), 20, 200)).isCloseTo(mw, within(1e-3));
    assertThat(IntStream.rangeClosed(20, 200))
        .allMatch(other -> fuel.parabolaBelow(mw, 20, 200).at(other) <= fuel.at(other) + 1e-9);
  }

  @Test
  void theQuickRippleIsTheModelsToNineDigits() {
    Ripple ripple = new Ripple(300, 0.084, 36);

    for (int mw = 36; mw < 500; mw++) {
      assertThat(ripple.at(mw)).isCloseTo(new ValvePoint(300, 0.084).at(mw - 36), within(300e-9));
    }
    assertThat(ripple.slopeAt(5))
        .isCloseTo((ripple.at(41 + STEP) - ripple.at(41 - STEP)) / (2 * STEP), within(1e-5));
  }
}
