package dev.rampline.rolling;

import static dev.rampline.rolling.Fleets.DAY;
import static dev.rampline.rolling.Fleets.PAIR;
import static dev.rampline.rolling.Fleets.forecast;
import static dev.rampline.rolling.Fleets.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rampline.evaluation.OutputCosts;
import dev.rampline.model.Case;
import dev.rampline.model.Distribution;
import dev.rampline.model.Series;
import dev.rampline.model.Tariff;
import dev.rampline.model.Wind;
import dev.rampline.model.kinds.BudgetCycles;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class WindowSeriesTest {
  private static final Wind FARM =
      new Wind("W", 40, 0, 3, 12, 25, new Tariff(0, 40, 5), new Distribution.Weibull(2, 8));
  private static final Case WINDY = PAIR.toBuilder().add(FARM).build();

  @Test
  void fillsWhatNoForecastCoversFromTheCasesSeries() {
    Case system = PAIR.withSeries(Series.ofLoad(1, 2, 3));

    assertThat(series(system, forecast("load", hour(1), 20)).load())
        .containsExactly(1.0, 20.0, 3.0, 1.0);
  }

  @Test
  void averagesFinerStepsEvenAcrossIssuesAndSpreadsCoarserOnes() {
    Series series =
        series(
            PAIR,
            load(DAY, 15, 10.0, 20.0, 30.0),
            load(hour(0.75), 15, 60.0),
            load(hour(1), 120, 70.0));

    assertThat(series.load()).containsExactly(30.0, 70.0, 70.0, 150.0);
  }

  @Test
  void takesTheNewestIssueWhateverTheOrderOfArrival() {
    ForecastIssue older = forecast("load", DAY, 1, 2, 3, 4);
    ForecastIssue newer = forecast("load", hour(1), 20, 30);

    assertThat(series(PAIR, newer, older).load())
        .isEqualTo(series(PAIR, older, newer).load())
        .containsExactly(1.0, 20.0, 30.0, 4.0);
  }

  @Test
  void prefersAUnitsOwnForecastToOneOfTheSameAgeForAllUnits() {
    Series series =
        series(
            WINDY,
            forecast("wind-speed/W", DAY, 5, 5, 5),
            forecast("wind-speed", DAY, 6, 6, 6, 6),
            forecast("wind-speed", hour(2), 7));

    assertThat(series.values(Series.Kind.WIND_SPEED, "W")).containsExactly(5.0, 5.0, 7.0, 6.0);
  }

  @Test
  void pricesWindBeyondItsForecastByTheUnitsOwnDistribution() {
    Series partly = series(WINDY, forecast("wind-speed/W", DAY, 9));
    Series unknown = series(WINDY);

    assertThat(unknown.values(Series.Kind.WIND_SPEED, "W")).isEmpty();
    assertThat(partly.values(Series.Kind.WIND_SPEED_SD, "W").get(0)).isZero();
    assertThat(OutputCosts.of(FARM, partly, 1).at(15))
        .isCloseTo(OutputCosts.of(FARM, unknown, 1).at(15), within(1e-6));
  }

  @Test
  void holdsTheLastForecastWhereTheCaseHasNoSeries() {
    Case bare = PAIR.toBuilder().series(null).build();

    assertThat(series(bare, forecast("load", DAY, 10, 20)).load())
        .containsExactly(10.0, 20.0, 20.0, 20.0);
    assertThatThrownBy(() -> series(bare))
        .hasMessage("no load forecast has arrived, and the case has no series");
  }

  @Test
  void agreesWithAMinuteByMinuteModelOnRandomIssues() {
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      double[] value = new double[240];
      int[] issued = new int[240];
      Arrays.fill(value, Double.NaN);
      List<ForecastIssue> issues = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        int start = random.nextInt(200);
        int step = 1 + random.nextInt(50);
        int age = random.nextInt(4);
        List<Double> values = random.doubles(1 + random.nextInt(3)).boxed().toList();
        issues.add(
            new ForecastIssue(
                Feed.LOAD, DAY.plusSeconds(60L * start), step, values, List.of(), hour(age - 9)));
        for (int minute = start; minute < Math.min(240, start + step * values.size()); minute++) {
          if (age >= issued[minute]) {
            issued[minute] = age;
            value[minute] = values.get((minute - start) / step);
          }
        }
      }
      List<Double> load = series(PAIR, issues.toArray(ForecastIssue[]::new)).load();
      for (int t = 0; t < 4; t++) {
        double mean =
            Arrays.stream(value, 60 * t, 60 * t + 60)
                .filter(Double::isFinite)
                .average()
                .orElse(150);
        assertThat(load.get(t)).isCloseTo(mean, within(1e-9));
      }
    }
  }

  private static ForecastIssue load(Instant start, int stepMinutes, Double... values) {
    return new ForecastIssue(Feed.LOAD, start, stepMinutes, List.of(values), List.of(), hour(-1));
  }

  private static Series series(Case system, ForecastIssue... issues) {
    Outlook outlook = Outlook.EMPTY;
    for (ForecastIssue issue : issues) {
      outlook = outlook.with(issue);
    }
    return new WindowSeries(
            system,
            new Timeline(system, ZoneOffset.UTC),
            PlantState.at(DAY),
            outlook,
            new Window(DAY, DAY, Duration.ofHours(1), 4, List.of()))
        .problem(BudgetCycles.endingAt(List.of(), 4))
        .series();
  }
}
