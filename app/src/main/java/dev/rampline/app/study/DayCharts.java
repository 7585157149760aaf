package dev.rampline.app.study;

import dev.rampline.app.print.UnitGroup;
import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.Case;
import dev.rampline.model.Hydro;
import dev.rampline.model.Interval;
import dev.rampline.model.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Draws a schedule of several intervals against time. */
final class DayCharts {
  /** As many as there are colours. A larger fleet is drawn by kind. */
  private static final int MOST_UNITS = 16;

  private final Report report;
  private final Case system;
  private final Solution solution;
  private final List<Interval> intervals;

  private DayCharts(Report report, Case system, Solution solution) {
    this.report = report;
    this.system = system;
    this.solution = solution;
    intervals = solution.schedule().intervals();
  }

  static void draw(Report report, Case system, Solution solution) {
    if (solution.schedule().intervals().size() == 1) {
      return;
    }
    DayCharts day = new DayCharts(report, system, solution);
    day.power();
    day.rate("cost", AxisLabels.DOLLARS, solution.evaluation().costByInterval());
    day.rate("emission", system.emissionUnit(), solution.evaluation().emissionByInterval());
    if (!system.hydro().isEmpty()) {
      day.volumes();
      day.byReservoir("hydro power", "MW", Interval::powerMw);
      day.byReservoir("discharge", "the case's unit of water per hour", Interval::discharge);
    }
  }

  /** Stacks what the units give. What lies above the load is lost in the lines, or stored. */
  private void power() {
    Chart chart = chart("power", "MW");
    double[] stacked = new double[intervals.size()];
    for (UnitGroup group : UnitGroup.of(system, MOST_UNITS)) {
      List<Point> outline = new ArrayList<>(steps(t -> stacked[t]));
      Collections.reverse(outline);
      for (int t = 0; t < stacked.length; t++) {
        stacked[t] += group.sum(intervals.get(t).powerMw(), mw -> Math.max(0, mw));
      }
      outline.addAll(steps(t -> stacked[t]));
      chart.add(group.title(), Style.AREA, outline);
    }
    chart.add("load", Style.DASHED, steps(Problem.of(system).series().load()::get));
    save("power", chart);
  }

  private void rate(String quantity, String unit, List<Double> byInterval) {
    Chart chart = chart(quantity, unit + "/h");
    chart.add(solution.foundBy(), Style.LINE, steps(t -> byInterval.get(t) / system.hours()));
    save(quantity, chart);
  }

  private void volumes() {
    Chart chart = chart("volume", "the case's unit of water");
    for (Hydro plant : system.hydro()) {
      List<Point> levels = new ArrayList<>(List.of(new Point(0, plant.initialVolume())));
      for (int t = 0; t < intervals.size(); t++) {
        levels.add(new Point((t + 1) * system.hours(), of(plant, intervals.get(t).volume())));
      }
      chart.add(plant.id(), Style.LINE_WITH_DOTS, levels);
    }
    save("volume", chart);
  }

  private void byReservoir(
      String quantity, String unit, Function<Interval, Map<String, Double>> values) {
    Chart chart = chart(quantity, unit);
    for (Hydro plant : system.hydro()) {
      chart.add(plant.id(), Style.LINE, steps(t -> of(plant, values.apply(intervals.get(t)))));
    }
    save(quantity, chart);
  }

  private static double of(Hydro plant, Map<String, Double> byUnit) {
    return byUnit.getOrDefault(plant.id(), 0.0);
  }

  /** A level across each interval. */
  private List<Point> steps(IntToDoubleFunction value) {
    return IntStream.range(0, 2 * intervals.size())
        .mapToObj(
            end -> new Point((end / 2 + end % 2) * system.hours(), value.applyAsDouble(end / 2)))
        .toList();
  }

  private Chart chart(String quantity, String unit) {
    return Chart.linear(
        system.name() + " by " + solution.foundBy() + ": " + quantity,
        "time, h",
        quantity + ", " + unit);
  }

  private void save(String quantity, Chart chart) {
    report.chart(solution.foundBy() + " " + quantity, chart);
  }
}
