package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rampline.dispatch.formulation.Stage;
import dev.rampline.dispatch.program.DispatchProgram;
import dev.rampline.dispatch.program.Polisher;
import dev.rampline.dispatch.support.Chance;
import dev.rampline.dispatch.support.Effort;
import dev.rampline.model.BuiltInCases;
import dev.rampline.model.Case;
import dev.rampline.model.Problem;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.SolveOptions;
import dev.rampline.model.Weights;
import dev.rampline.numerics.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Nudges one input each way, polishes on the same pieces, and compares the slope with the price.
 */
class PricesTest {
  private static final double NUDGE = 0.01;

  @ParameterizedTest
  @CsvSource({
    "eed10, cost=1, 0",
    "eld40, cost=1, 0",
    "chp7, cost=1, 0",
    "deed10-wind-solar, emission=1, 11",
    "hts, emission=1, 9",
    "hts, cost=1, 17"
  })
  void thePriceIsTheSlopeOfTheObjectiveByLoad(String name, String weights, int t) {
    Case system = BuiltInCases.named(name).withObjective(Weights.parse(weights));
    Schedule schedule = new Dispatcher().solve(system);

    double slope =
        slope(
            system,
            schedule,
            (series, by) ->
                new Series(
                    null,
                    nudged(series.load(), t, by),
                    series.heatDemand(),
                    series.perUnit(),
                    series.available()));

    // With water to spare the price is 0, so a share of it alone would be no tolerance at all.
    assertThat(schedule.intervals().get(t).price())
        .isCloseTo(slope, within(1e-3 + 2e-3 * Math.abs(slope)));
  }

  @Test
  void pricesArePerHourWhateverTheInterval() {
    Case system = new RandomFleet(11, 10, 8, 15).system;
    Schedule schedule = new Dispatcher().solve(system);

    double byLoad =
        slope(
            system,
            schedule,
            (series, by) ->
                new Series(
                    null,
                    nudged(series.load(), 3, by),
                    series.heatDemand(),
                    series.perUnit(),
                    series.available()));

    assertThat(schedule.intervals().get(3).price()).isCloseTo(4 * byLoad, withinPercentage(0.2));
  }

  @Test
  void theHeatPriceIsTheSlopeByHeatDemand() {
    Case system = BuiltInCases.named("chp24-nonconvex");
    Schedule schedule = new Dispatcher().solve(system);

    double slope =
        slope(
            system,
            schedule,
            (series, by) -> series.withHeatDemand(series.heatDemand().get(0) + by));

    assertThat(schedule.intervals().get(0).heatPrice()).isCloseTo(slope, withinPercentage(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"H1", "H3", "H4"})
  void theWaterValueIsWhatMoreInflowSaves(String plant) {
    Case system = BuiltInCases.named("hts").withObjective(Weights.of(0, 1));
    Schedule schedule = new Dispatcher().solve(system);

    double slope =
        slope(
            system,
            schedule,
            (series, by) ->
                series.with(
                    Series.Kind.INFLOW,
                    plant,
                    nudged(series.values(Series.Kind.INFLOW, plant), 1, by).stream()
                        .mapToDouble(flow -> flow)
                        .toArray()));

    assertThat(schedule.intervals().get(1).waterValue().get(plant))
        .isCloseTo(-slope, withinPercentage(0.2));
  }

  private static double slope(
      Case system, Schedule schedule, BiFunction<Series, Double, Series> nudge) {
    Series series = Problem.of(system).series();
    double above = polished(system.withSeries(nudge.apply(series, NUDGE)), schedule);
    double below = polished(system.withSeries(nudge.apply(series, -NUDGE)), schedule);
    return (above - below) / (2 * NUDGE);
  }

  private static double polished(Case system, Schedule from) {
    DispatchProgram dispatch = new DispatchProgram(Problem.of(system), false);
    Point start = dispatch.pointOf(from.intervals());
    Polisher polisher = new Polisher(dispatch, new Effort(SolveOptions.DEFAULT, System.nanoTime()));
    return system.hours()
        * polisher.polish(Stage.EXACT, start.values().clone(), start, Chance.PLAIN).cost();
  }

  private static List<Double> nudged(List<Double> values, int t, double by) {
    List<Double> copy = new ArrayList<>(values);
    copy.set(t, copy.get(t) + by);
    return copy;
  }
}
