package dev.rampline.heuristics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ChaoticMapTest {
  @ParameterizedTest
  @CsvSource({
    "CHEBYSHEV, 0.3, -0.792",
    "CIRCLE, 0.25, 0.370423",
    "GAUSS, 0.3, 0.333333",
    "ITERATIVE, 0.3, 0.866025",
    "LOGISTIC, 0.3, 0.84",
    "PIECEWISE, 0.3, 0.75",
    "PIECEWISE, 0.43, 0.3",
    "PIECEWISE, 0.58, 0.2",
    "PIECEWISE, 0.9, 0.25",
    "SINE, 0.25, 0.707107",
    "SINGER, 0.5, 0.925358",
    "SINUSOIDAL, 0.5, 0.575",
    "TENT, 0.35, 0.5",
    "TENT, 0.85, 0.5"
  })
  void followsItsEquation(ChaoticMap map, double x, double expected) {
    assertThat(map.next(x, 3)).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void keepsWanderingThroughTheUnitIntervalFromAnyStart(ChaoticMap map) {
    for (long seed = 0; seed < 50; seed++) {
      double[] late =
          DoubleStream.generate(map.shares(new SplittableRandom(seed)))
              .skip(500)
              .limit(100)
              .toArray();

      assertThat(DoubleStream.of(late)).allMatch(x -> x >= 0 && x <= 1).doesNotHaveDuplicates();
    }
  }
}
