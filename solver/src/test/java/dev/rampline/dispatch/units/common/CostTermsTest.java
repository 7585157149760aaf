package dev.rampline.dispatch.units.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.dispatch.context.Rates;
import dev.rampline.model.Emission;
import dev.rampline.model.Quadratic;
import dev.rampline.model.ValvePoint;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostTermsTest {
  private static final double STEP = 1e-4;

  @ParameterizedTest
  @ValueSource(doubles = {25, 80, 199})
  void aFuelCurveAgreesWithItsDerivativesAndStaysAboveItsParabola(double mw) {
    FuelCurve fuel =
        FuelCurve.of(
            new Quadratic(100, 2, 0.01), new Emission(50, -1, 0.02, 0.5, 0.02), new Rates(1, 3, 0));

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
