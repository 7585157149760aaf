package dev.rampline.app.study;

import dev.rampline.app.study.Claim.Prices;
import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.Report;
import dev.rampline.model.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Plots cost, its parts and the units' outputs against a price of uncertain wind and sun. */
final class PriceSweeps {
  private final String name;
  private final Comparison usual;
  private final Map<Double, Comparison> byPrice = new LinkedHashMap<>();
  private final Map<Double, Solution> bestByPrice = new LinkedHashMap<>();

  private PriceSweeps(String name, List<Comparison> all, ToDoubleFunction<Prices> swept) {
    this.name = name;
    usual = all.get(0);
    for (Comparison each : all) {
      byPrice.putIfAbsent(swept.applyAsDouble(Objects.requireNonNull(each.claim().prices())), each);
    }
    byPrice.forEach(
        (price, each) -> each.leadSolution().ifPresent(best -> bestByPrice.put(price, best)));
  }

  /** The first comparison has the usual prices, and each of the others changes one of them. */
  static void plot(Report report, List<Comparison> comparisons) {
    for (PriceSweeps sweep :
        List.of(
            new PriceSweeps("reserve", comparisons, Prices::reserveCost),
            new PriceSweeps("penalty", comparisons, Prices::penaltyCost))) {
      report.chart("sweep " + sweep.name, sweep.totals());
      report.chart("sweep " + sweep.name + " parts", sweep.parts());
      report.chart("sweep " + sweep.name + " power", sweep.outputs());
    }
  }

  private Chart totals() {
    Chart chart = chart("Cost", costLabel());
    chart.add(
        "best of " + algorithm(),
        algorithm(),
        Style.LINE_WITH_DOTS,
        points(bestByPrice, best -> best.schedule().objective()));
    chart.add(Chart.DEFAULT_SOLVER, Style.DASHED, points(byPrice, Comparison::referenceObjective));
    chart.add(
        "published best",
        Style.RINGS,
        points(byPrice, each -> Objects.requireNonNull(each.published())));
    return chart;
  }

  private Chart parts() {
    Chart chart = chart("Parts of the best cost of " + algorithm(), costLabel());
    chart.add("total", Style.DASHED, points(bestByPrice, best -> best.evaluation().cost()));
    bestByPrice.values().stream()
        .flatMap(best -> best.evaluation().costByKind().keySet().stream())
        .distinct()
        .forEach(
            kind ->
                addLine(
                    chart, kind, best -> best.evaluation().costByKind().getOrDefault(kind, 0.0)));
    return chart;
  }

  private Chart outputs() {
    Chart chart = chart("Outputs in the best schedule of " + algorithm(), "power, MW");
    for (Unit unit : usual.system().powerUnits()) {
      addLine(
          chart,
          unit.id(),
          best -> best.schedule().intervals().get(0).powerMw().getOrDefault(unit.id(), 0.0));
    }
    return chart;
  }

  private void addLine(Chart chart, String subject, ToDoubleFunction<Solution> y) {
    chart.add(subject, Style.LINE_WITH_DOTS, points(bestByPrice, y));
  }

  private Chart chart(String what, String yLabel) {
    return Chart.linear(what + " against the " + name + " price", name + " price, $/MWh", yLabel);
  }

  private String costLabel() {
    return AxisLabels.cost(usual.system(), AxisLabels.DOLLARS);
  }

  private String algorithm() {
    return usual.lead().algorithm();
  }

  private static <T> List<Point> points(Map<Double, T> byPrice, ToDoubleFunction<T> y) {
    return byPrice.entrySet().stream()
        .map(each -> new Point(each.getKey(), y.applyAsDouble(each.getValue())))
        .toList();
  }
}
