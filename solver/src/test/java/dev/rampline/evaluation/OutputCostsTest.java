package dev.rampline.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.evaluation.supply.Law;
import dev.rampline.evaluation.supply.LognormalLaw;
import dev.rampline.evaluation.supply.WeibullLaw;
import dev.rampline.model.Distribution;
import dev.rampline.model.Distribution.Lognormal;
import dev.rampline.model.Distribution.Weibull;
import dev.rampline.model.Distribution.WeibullMixture;
import dev.rampline.model.Series;
import dev.rampline.model.Solar;
import dev.rampline.model.Storage;
import dev.rampline.model.Tariff;
import dev.rampline.model.Wind;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputCostsTest {
  private static final Tariff TARIFF = new Tariff(2, 3, 1.5);
  private static final Series NO_WEATHER = Series.ofLoad(1);
  private static final Wind FARM = new Wind("R", 60, 0, 3, 16, 20, TARIFF, new Weibull(2, 10));
  private static final Solar PLANT = solar(new Lognormal(5.5, 0.6));

  /** Each cost, with its available power as a function of a uniform random number. */
  static Stream<Arguments> laws() {
    WeibullDistribution speed = new WeibullDistribution(2, 10);
    WeibullDistribution dull = new WeibullDistribution(1.5, 150);
    WeibullDistribution bright = new WeibullDistribution(6, 700);
    NormalDistribution normal = new NormalDistribution(0, 1);
    Solar mixed =
        solar(
            new WeibullMixture(
                List.of(
                    new WeibullMixture.Part(0.25, new Weibull(1.5, 150)),
                    new WeibullMixture.Part(0.75, new Weibull(6, 700)))));
    Storage fleet =
        new Storage(
            "R", -60, 60, null, 0, 0, null, 1, 1, 2, new Storage.Availability(20, 15, 3, 1.5));
    return Stream.of(
        law(
            OutputCosts.of(FARM, NO_WEATHER, 0),
            u -> FARM.availableMw(speed.inverseCumulativeProbability(u))),
        law(
            OutputCosts.of(PLANT, NO_WEATHER, 0),
            u -> sunMw(Math.exp(5.5 + 0.6 * normal.inverseCumulativeProbability(u)))),
        law(
            OutputCosts.of(mixed, NO_WEATHER, 0),
            u ->
                sunMw(
                    u < 0.25
                        ? dull.inverseCumulativeProbability(4 * u)
                        : bright.inverseCumulativeProbability((u - 0.25) / 0.75))),
        law(
            OutputCosts.of(fleet),
            u -> Math.max(0, 20 + 15 * normal.inverseCumulativeProbability(u))));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theClosedFormIsTheMeanOverAllOutcomes(OutputCost cost, DoubleUnaryOperator availableMw) {
    int count = 100_000;
    double[] outcomes =
        IntStream.range(0, count)
            .mapToDouble(i -> availableMw.applyAsDouble((i + 0.5) / count))
            .toArray();
    for (double mw : new double[] {0, 4, 31, 60}) {
      double mean =
          Arrays.stream(outcomes)
              .map(w -> 2 * mw + 3 * Math.max(0, mw - w) + 1.5 * Math.max(0, w - mw))
              .average()
              .orElseThrow();

      assertThat(cost.at(mw)).isCloseTo(mean, within(2e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void derivativesMatchFiniteDifferences(OutputCost cost) {
    double step = 1e-4;
    for (double mw = 0.5; mw < 60; mw += 2.3) {
      assertThat(cost.slope(mw))
          .isCloseTo((cost.at(mw + step) - cost.at(mw - step)) / (2 * step), within(1e-6));
      assertThat(cost.curvature(mw))
          .isCloseTo((cost.slope(mw + step) - cost.slope(mw - step)) / (2 * step), within(1e-6));
    }
    assertThat(cost.slope(60)).isCloseTo((cost.at(60) - cost.at(60 - step)) / step, within(1e-4));
    assertThat(cost.slope(0)).isCloseTo((cost.at(step) - cost.at(0)) / step, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 0.5, 4, 30, 5000})
  void aForecastsLawHasExactlyItsMeanAndDeviation(double sd) {
    for (Law law : List.of(WeibullLaw.withMoments(8, sd), LognormalLaw.withMoments(8, sd))) {
      assertThat(law.partialMoment(1, Double.POSITIVE_INFINITY)).isCloseTo(8, within(1e-9));
      assertThat(Math.sqrt(law.partialMoment(2, Double.POSITIVE_INFINITY) - 64))
          .isCloseTo(sd, withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-9, 1e-4, 1e4, 1e15})
  void staysFiniteAndConvexForAnyDeviation(double sd) {
    Series weather = weather(sd);
    for (OutputCost cost :
        List.of(OutputCosts.of(FARM, weather, 0), OutputCosts.of(PLANT, weather, 0))) {
      for (double mw = 0; mw <= 60; mw += 7.5) {
        assertThat(cost.at(mw)).isFinite().isNotNegative();
        assertThat(cost.slope(mw)).isBetween(0.5, 5.0 + 1e-12);
        assertThat(cost.curvature(mw)).isFinite().isNotNegative();
      }
    }
  }

  @Test
  void aVanishingDeviationTendsToTheCertainCostButLiftsItsCap() {
    OutputCost certain = OutputCosts.of(FARM, weather(0), 0);
    OutputCost nearly = OutputCosts.of(FARM, weather(1e-9), 0);

    assertThat(certain.maxMw()).isEqualTo(30);
    assertThat(nearly.maxMw()).isEqualTo(60);
    assertThat(nearly.at(20)).isCloseTo(certain.at(20), within(1e-7));
    assertThat(nearly.at(40)).isCloseTo(2 * 40 + 3 * 10, within(1e-7));
  }

  private static Series weather(double sd) {
    return NO_WEATHER
        .with(Series.Kind.WIND_SPEED, "R", 9.5)
        .with(Series.Kind.WIND_SPEED_SD, "R", sd)
        .with(Series.Kind.IRRADIANCE, "R", 400)
        .with(Series.Kind.IRRADIANCE_SD, "R", sd);
  }

  private static Solar solar(Distribution law) {
    return new Solar("R", 60, 0, 800, 120, 0, 25, TARIFF, law, List.of());
  }

  private static double sunMw(double irradiance) {
    return 60 * PLANT.availableShare(irradiance, 25);
  }

  private static Arguments law(OutputCost cost, DoubleUnaryOperator availableMw) {
    return Arguments.of(cost, availableMw);
  }
}
