package dev.rampline.app.study;

import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.Case;
import dev.rampline.model.Network;
import dev.rampline.model.Network.Bus;
import dev.rampline.model.NetworkState;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Draws the voltage of each bus between its limits, in the first interval of a network's case. */
final class VoltageChart {
  private static final double HALF_A_BUS = 0.5;

  private VoltageChart() {}

  static void draw(Report report, Case system, List<Solution> solutions) {
    Network network = system.network();
    if (network == null) {
      return;
    }
    List<Bus> buses = network.buses().stream().sorted(Comparator.comparingInt(Bus::id)).toList();
    Chart chart = Chart.linear("Voltage profile of " + system.name(), "bus", "voltage, p.u.");
    chart.add("upper limit", Style.DASHED, steps(buses, Bus::maxVoltage));
    chart.add("lower limit", Style.DASHED, steps(buses, Bus::minVoltage));
    for (Solution solution : solutions) {
      NetworkState state = Objects.requireNonNull(solution.schedule().intervals().get(0).network());
      chart.add(
          solution.foundBy(),
          Style.LINE_WITH_DOTS,
          buses.stream()
              .map(bus -> new Point(bus.id(), state.voltagePu().getOrDefault(bus.id(), Double.NaN)))
              .toList());
    }
    report.chart("voltages", chart);
  }

  private static List<Point> steps(List<Bus> buses, ToDoubleFunction<Bus> limit) {
    return buses.stream()
        .flatMap(
            bus ->
                Stream.of(bus.id() - HALF_A_BUS, bus.id() + HALF_A_BUS)
                    .map(x -> new Point(x, limit.applyAsDouble(bus))))
        .toList();
  }
}
