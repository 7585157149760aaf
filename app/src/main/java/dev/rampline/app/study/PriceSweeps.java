package dev.rampline.app.study;

import dev.rampline.app.study.Claim.Prices;
import dev.rampline.app.study.output.Chart;
import dev.rampline.app.study.output.Chart.Point;
import dev.rampline.app.study.output.Chart.Style;
import dev.rampline.app.study.output.Report;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Plots cost against each of the two prices of uncertain wind and sun. */
final class PriceSweeps {
  private PriceSweeps() {}

  /** The first comparison has the usual prices, and each of the others changes one of them. */
  static void plot(Report report, List<Comparison> comparisons) {
    report.chart("sweep reserve", chart("reserve", comparisons, Prices::reserveCost));
    report.chart("sweep penalty", chart("penalty", comparisons, Prices::penaltyCost));
  }

  private static Chart chart(String name, List<Comparison> all, ToDoubleFunction<Prices> swept) {
    ToDoubleFunction<Comparison> price =
        each -> swept.applyAsDouble(Objects.requireNonNull(each.claim().prices()));
    Comparison usual = all.get(0);
    List<Comparison> sweep =
        all.stream()
            .filter(
                each ->
                    each.equals(usual) || price.applyAsDouble(each) != price.applyAsDouble(usual))
            .toList();
    Chart chart =
        Chart.linear("Cost against the " + name + " price", name + " price, $/MWh", "cost, $/h");
    chart.add(
        "best of " + usual.lead().algorithm(),
        usual.lead().algorithm(),
        Style.LINE_WITH_DOTS,
        points(sweep, price, each -> each.lead().objectives().getMin()));
    chart.add("default solver", Style.DASHED, points(sweep, price, Comparison::referenceObjective));
    chart.add(
        "published best",
        Style.RINGS,
        points(sweep, price, each -> Objects.requireNonNull(each.published())));
    return chart;
  }

  private static List<Point> points(
      List<Comparison> sweep, ToDoubleFunction<Comparison> x, ToDoubleFunction<Comparison> y) {
    return sweep.stream()
        .map(each -> new Point(x.applyAsDouble(each), y.applyAsDouble(each)))
        .toList();
  }
}
