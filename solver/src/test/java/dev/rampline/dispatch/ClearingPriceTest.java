package dev.rampline.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rampline.model.Case;
import dev.rampline.model.Interval;
import dev.rampline.model.Quadratic;
import dev.rampline.model.Schedule;
import dev.rampline.model.Series;
import dev.rampline.model.Thermal;
import dev.rampline.model.ValvePoint;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With valve points, the clearing price is the one at which the Lagrangian bound is highest. */
class ClearingPriceTest {
  private static final List<Thermal> UNITS =
      List.of(
          Thermal.of("A", 50, 300, new Quadratic(200, 18, 0.01))
              .withValvePoint(new ValvePoint(220, 0.045)),
          Thermal.of("B", 30, 200, new Quadratic(120, 21, 0.02))
              .withValvePoint(new ValvePoint(150, 0.06)),
          Thermal.of("C", 20, 120, new Quadratic(80, 24, 0.03))
              .withValvePoint(new ValvePoint(90, 0.08)));
  private static final int SAMPLES = 20_000;

  @ParameterizedTest
  @ValueSource(doubles = {130, 215, 290, 365, 440, 515, 590})
  void provesAtLeastAsMuchAsThePriceAndAnyPriceNearby(double loadMw) {
    Schedule schedule =
        new Dispatcher()
            .solve(Case.builder("valves").units(UNITS).series(Series.ofLoad(loadMw)).build());
    Interval interval = schedule.intervals().get(0);
    double clearing = interval.clearingPrice();
    double proven = bound(clearing, loadMw);
    double tolerance = 2e-5 * proven;

    assertThat(proven).isLessThanOrEqualTo(schedule.objective() + tolerance);
    assertThat(bound(interval.price(), loadMw)).isLessThanOrEqualTo(proven + tolerance);
    for (double step : new double[] {-3, -0.3, -0.03, 0.03, 0.3, 3}) {
      assertThat(bound(clearing + step, loadMw))
          .as("%+.2f", step)
          .isLessThanOrEqualTo(proven + tolerance);
    }
  }

  /** What the load pays at a price, less the most that each unit could earn at it. */
  private static double bound(double price, double loadMw) {
    return price * loadMw - UNITS.stream().mapToDouble(unit -> bestProfit(unit, price)).sum();
  }

  private static double bestProfit(Thermal unit, double price) {
    double rangeMw = unit.maxMw() - unit.minMw();
    double lobeMw = Math.PI / unit.valvePoint().frequency();
    DoubleStream evenly = IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> rangeMw * i / SAMPLES);
    DoubleStream valvePoints = DoubleStream.iterate(0, mw -> mw < rangeMw, mw -> mw + lobeMw);
    return DoubleStream.concat(evenly, valvePoints)
        .map(above -> unit.minMw() + above)
        .map(mw -> price * mw - unit.costAt(mw))
        .max()
        .orElseThrow();
  }
}
